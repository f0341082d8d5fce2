package dev.taut.algorithms.sqp;

import dev.taut.algorithms.qp.Vectors;
import dev.taut.api.Constraint;
import dev.taut.api.Design;
import dev.taut.api.FeasibilityRules;
import dev.taut.api.Search;
import java.util.List;

/** One run of trust-region SQP. */
final class Descent {
  private static final double ACCEPTABLE = 0.01;
  private static final double SHORTEST_STEP = 1e-13;
  private static final double PRECISION = 1e-12;
  private static final int MOST_ATTEMPTS = 30;
  private static final int MOST_STALLED = 12;

  private enum Verdict {
    MOVED,
    CONVERGED,
    CALLED_OFF
  }

  private final Search search;
  private final List<Constraint> constraints;
  private final List<Scale> scales;
  private final Region region;
  private final Merit merit;
  private final Stepper stepper;
  private double[] multipliers;
  private Design current;
  private long work;

  Descent(
      Search search,
      List<Constraint> constraints,
      List<Scale> scales,
      Region region,
      Design start) {
    this.search = search;
    this.constraints = constraints;
    this.scales = scales;
    this.region = region;
    this.merit = new Merit(constraints);
    this.stepper = new Stepper(search, scales, merit, start);
    this.multipliers = new double[constraints.size()];
    this.current = start;
  }

  long work() {
    return work;
  }

  LocalSearch.Outcome run(Differentiator differentiator, LocalSearch.Lookout lookout) {
    Curvature curvature = new Curvature();
    int stalled = 0;
    for (int iteration = 0;
        iteration < 100 + 10 * scales.size() && stalled < MOST_STALLED;
        iteration++) {
      Tangent tangent = differentiator.at(current);
      Model model =
          new Model(
              tangent,
              constraints,
              scales,
              curvature.hessianAt(tangent, multipliers),
              region.radius());
      Verdict verdict = advance(model, lookout);
      work += model.work();
      if (verdict != Verdict.MOVED) {
        return new LocalSearch.Outcome(
            verdict == Verdict.CONVERGED ? landed(model) : stepper.best(),
            verdict == Verdict.CONVERGED);
      }
      boolean isStuck =
          !stepper.best().isFeasible()
              && !model.isWithinRounding(current)
              && current.violation() > 0.95 * tangent.design().violation();
      stalled = isStuck ? stalled + 1 : Math.max(0, stalled - 1);
    }
    return new LocalSearch.Outcome(stepper.best(), false);
  }

  /** Shrinks the region until a step pays, or none is left. */
  private Verdict advance(Model model, LocalSearch.Lookout lookout) {
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      Box box = region.around(current);
      Model.Step step = Branching.solve(model, scales, box);
      double[] move = step.move();
      merit.reweigh(model, step, attempt == 0);
      double promise = merit.promise(model, move);
      if (isNegligible(model, move, promise)) {
        if (region.releaseDiscrete()) {
          continue;
        }
        return Verdict.CONVERGED;
      }
      boolean promiseIsReliable =
          model.distance(current) < 1e-3 && Vectors.largest(move) < 0.9 * region.radius();
      if (attempt == 0
          && !lookout.isWorthwhile(
              current, promiseIsReliable ? promise : Double.POSITIVE_INFINITY)) {
        return Verdict.CALLED_OFF;
      }
      Design trial = stepper.take(model, move, promise, region.pinDiscrete(box, current, move));
      double ratio = merit.gain(current, trial) / promise;
      if (promise > 0 ? ratio > ACCEPTABLE : FeasibilityRules.prefers(trial, current)) {
        region.accept(current, move, ratio);
        multipliers = step.multipliers();
        current = trial;
        return Verdict.MOVED;
      }
      region.reject(current, trial, move, ratio);
    }
    return Verdict.CONVERGED;
  }

  private Design landed(Model model) {
    if (current.isFeasible() || !model.isWithinRounding(current)) {
      return stepper.best();
    }
    Design landed = new Landing(search, constraints, scales, model.tangent()).land();
    return FeasibilityRules.prefers(landed, stepper.best()) ? landed : stepper.best();
  }

  /** While a limit is missed, even a tiny move counts. */
  private boolean isNegligible(Model model, double[] move, double promise) {
    double length = Vectors.length(move);
    if (!model.isWithinRounding(current)) {
      return !(length > 0) || !(promise > 0) && length > 1e-9;
    }
    double size = Math.abs(current.objective()) + 1e-8 * Vectors.length(model.tangent().gradient());
    return !(length > SHORTEST_STEP && promise > PRECISION * size);
  }
}
