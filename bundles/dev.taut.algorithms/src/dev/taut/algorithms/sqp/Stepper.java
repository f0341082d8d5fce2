package dev.taut.algorithms.sqp;

import dev.taut.algorithms.qp.Vectors;
import dev.taut.api.Design;
import dev.taut.api.FeasibilityRules;
import dev.taut.api.Search;
import java.util.List;

/**
 * Takes a step, and corrects it for the constraints' curvature while that helps. A correction costs
 * one evaluation, and aims a little inside the limits so as to end truly feasible.
 */
final class Stepper {
  private static final int MOST_CORRECTIONS = 4;

  /** A move this short is about rounding errors, which need a wider margin. */
  private static final double TINY = 1e-10;

  private final Search search;
  private final List<Scale> scales;
  private final Merit merit;
  private Design best;

  Stepper(Search search, List<Scale> scales, Merit merit, Design start) {
    this.search = search;
    this.scales = scales;
    this.merit = merit;
    this.best = start;
  }

  /** Returns the best design of all steps by the feasibility rules, which may not be the last. */
  Design best() {
    return best;
  }

  Design take(Model model, double[] firstMove, double promise, Box box) {
    Design from = model.tangent().design();
    double[] move = firstMove;
    Design trial = evaluate(from, move);
    double[] errors = new double[model.tangent().rows().length];
    double moved = Vectors.length(move);
    for (int round = 0;
        round < MOST_CORRECTIONS && !trial.isFailed() && !trial.isFeasible();
        round++) {
      // The share of its miss that a correction can be expected to leave.
      double contraction = (round == 0 ? 2 : 1) * model.distance(trial) / moved;
      if (moved > TINY
          && contraction > worthCorrecting(round, merit.gain(from, trial) < promise / 2)) {
        break;
      }
      double[] expected = model.residualsAfter(move);
      double[] margins = new double[errors.length];
      for (int j = 0; j < errors.length; j++) {
        double error = trial.residual(j) - expected[j];
        margins[j] =
            Math.min(moved > TINY ? 0.2 : 2, 2 * contraction) * Math.abs(error - errors[j]);
        errors[j] = error;
      }
      double[] corrected = model.solve(errors, margins, box).move();
      moved = Vectors.length(Vectors.difference(corrected, move));
      move = corrected;
      Design next = moved > 0 ? evaluate(from, move) : trial;
      if (!(merit.gain(trial, next) > 0)) {
        break;
      }
      trial = next;
    }
    return trial;
  }

  /** A step that would be lost otherwise is worth even a correction that may do little. */
  private static double worthCorrecting(int round, boolean isPoor) {
    if (!isPoor) {
      return 0.2;
    }
    return round == 0 ? 1.5 : 0.5;
  }

  private Design evaluate(Design from, double[] move) {
    Design design = search.evaluate(Scale.pointAfter(scales, from, move));
    best = FeasibilityRules.prefers(design, best) ? design : best;
    return design;
  }
}
