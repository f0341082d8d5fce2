package dev.taut.algorithms.surrogate;

import dev.taut.api.Constraint;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Measures outputs by their slopes near a point, so that units do not matter. */
final class Yardstick {
  /** Keeps a step inside a limit in spite of rounding. */
  private static final double HAIR = 1e-8;

  private final List<Constraint> constraints;
  private final double[] slopes;
  private final int rows;

  Yardstick(Space space, UnaryOperator<double[]> outputs, double[] point, double reach) {
    constraints = space.constraints();
    rows = constraints.size() + (int) constraints.stream().filter(Constraint::isEquality).count();
    double[] here = outputs.apply(point);
    double[] squares = new double[here.length];
    for (int i = 0; i < point.length; i++) {
      for (int side = -1; side <= 1; side += 2) {
        double[] beside = point.clone();
        Axis axis = space.axis(i);
        beside[i] =
            axis.isDiscrete() ? axis.step(point[i], side) : axis.snap(point[i] + side * reach);
        double[] there = outputs.apply(beside);
        for (int k = 0; k < here.length; k++) {
          double slope = (there[k] - here[k]) / (beside[i] - point[i]);
          squares[k] += Double.isFinite(slope) ? slope * slope / 2 : 0;
        }
      }
    }
    slopes = new double[here.length];
    Arrays.setAll(
        slopes,
        k ->
            Math.max(
                Math.sqrt(squares[k]), Double.isFinite(here[k]) ? 1e-6 * Math.abs(here[k]) : 0));
    Arrays.setAll(slopes, k -> slopes[k] > 0 ? slopes[k] : 1);
  }

  double slopeOf(int output) {
    return slopes[output];
  }

  double merit(double[] outputs, double price) {
    double merit = outputs[0] / slopes[0];
    for (int k = 1; k < outputs.length; k++) {
      merit += price * constraints.get(k - 1).violation(outputs[k]) / slopes[k];
    }
    return merit;
  }

  /**
   * Returns what a {@link Minimiser} takes. An unknown residual holds.
   *
   * @param margins how far inside each limit to aim, by output
   */
  double[] aims(double[] outputs, double[] margins) {
    double[] aims = new double[1 + rows];
    aims[0] = outputs[0] / slopes[0];
    int row = 1;
    for (int k = 1; k < outputs.length; k++) {
      Constraint constraint = constraints.get(k - 1);
      double margin = margins[k] + HAIR * slopes[k];
      if (constraint.isEquality()) {
        double band = Math.max(0, 0.9 * constraint.tolerance() - margin);
        aims[row++] = (outputs[k] - band) / slopes[k];
        aims[row++] = (-outputs[k] - band) / slopes[k];
      } else {
        aims[row++] = (outputs[k] + margin) / slopes[k];
      }
    }
    Arrays.setAll(aims, j -> j > 0 && Double.isNaN(aims[j]) ? -1 : aims[j]);
    return aims;
  }
}
