package dev.taut.algorithms.sqp;

import dev.taut.algorithms.qp.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Estimates the Lagrangian's Hessian from recent tangents. It is built afresh for each step, so
 * that all of the history counts with today's multipliers.
 */
final class Curvature {
  private static final int MOST_TANGENTS = 40;
  private static final int MOST_SLOPES_KEPT = 8_000_000;

  /** Before any is measured, curvature is taken as this multiple of the slope. */
  private static final double FIRST_GUESS = 0.6;

  private static final double DAMPING = 0.2;

  private final List<Tangent> history = new ArrayList<>();

  /** Adds a tangent, and returns a positive definite estimate at it. */
  double[][] hessianAt(Tangent tangent, double[] multipliers) {
    history.add(tangent);
    int size = tangent.gradient().length;
    if (history.size()
        > Math.min(MOST_TANGENTS, MOST_SLOPES_KEPT / (size * (1 + multipliers.length)))) {
      history.remove(0);
    }
    List<double[]> gradients = history.stream().map(each -> each.lagrangian(multipliers)).toList();
    IntFunction<double[]> step =
        k -> Vectors.difference(history.get(k).position(), history.get(k - 1).position());
    IntFunction<double[]> change = k -> Vectors.difference(gradients.get(k), gradients.get(k - 1));
    int last = history.size() - 1;
    double guess = FIRST_GUESS * Math.max(Vectors.length(tangent.gradient()), 1e-300);
    double diagonal =
        last == 0 ? guess : Math.max(1e-3 * guess, typical(step.apply(last), change.apply(last)));
    double[][] hessian = new double[size][size];
    for (int i = 0; i < size; i++) {
      hessian[i][i] = diagonal;
    }
    for (int k = 1; k <= last; k++) {
      update(hessian, step.apply(k), change.apply(k));
    }
    return hessian;
  }

  /** Returns the curvature to assume in the directions that no step has explored. */
  private static double typical(double[] step, double[] change) {
    double length = Vectors.length(step);
    return length == 0
        ? 0
        : Math.max(Vectors.dot(step, change) / length, 0.3 * Vectors.length(change)) / length;
  }

  /** The rank-one update where it adds curvature, and else BFGS with Powell's damping. */
  private static void update(double[][] hessian, double[] step, double[] change) {
    double[] expected = Vectors.times(hessian, step);
    double[] surprise = Vectors.difference(change, expected);
    double assumed = Vectors.dot(step, expected);
    double excess = Vectors.dot(step, surprise);
    if (!(assumed > 0)) {
      return;
    }
    if (excess > 0.01 * Vectors.length(surprise) * Vectors.length(step)) {
      addOuterProduct(hessian, surprise, excess);
      return;
    }
    double trust = excess < (DAMPING - 1) * assumed ? (DAMPING - 1) * assumed / excess : 1;
    double[] damped = expected.clone();
    Vectors.add(damped, trust, surprise);
    addOuterProduct(hessian, damped, assumed + trust * excess);
    addOuterProduct(hessian, expected, -assumed);
  }

  private static void addOuterProduct(double[][] matrix, double[] vector, double divisor) {
    for (int i = 0; i < matrix.length; i++) {
      Vectors.add(matrix[i], vector[i] / divisor, vector);
    }
  }
}
