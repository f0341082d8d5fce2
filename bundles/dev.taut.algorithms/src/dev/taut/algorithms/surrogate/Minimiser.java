package dev.taut.algorithms.surrogate;

import dev.taut.algorithms.qp.QuadraticProgram;
import dev.taut.algorithms.qp.Vectors;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Line-search SQP in a box, for functions that cost nothing. A function gives an objective and then
 * rows that should not be positive, all with slopes near 1.
 */
final class Minimiser {
  /** What a unit of violation costs where the rows cannot all hold. */
  static final double PRICE = 1e3;

  private static final double STEP = 1e-7;
  private static final double SETTLED = 1e-9;

  /** Where a search ended, and the largest multiplier there. */
  record Outcome(double[] point, double multiplier) {}

  private final UnaryOperator<double[]> function;
  private final double[] lower;
  private final double[] upper;
  private final int[] free;

  Minimiser(UnaryOperator<double[]> function, double[] lower, double[] upper) {
    this.function = function;
    this.lower = lower;
    this.upper = upper;
    free = IntStream.range(0, lower.length).filter(i -> lower[i] < upper[i]).toArray();
  }

  static double merit(double[] values, double price) {
    double merit = values[0];
    for (int j = 1; j < values.length; j++) {
      merit += price * Math.max(0, values[j]);
    }
    return Double.isNaN(merit) ? Double.POSITIVE_INFINITY : merit;
  }

  Outcome from(double[] start, int iterations) {
    double[] point = moved(start, new double[free.length], 0);
    double[] values = function.apply(point);
    double[][] hessian = new double[free.length][free.length];
    for (int i = 0; i < free.length; i++) {
      hessian[i][i] =
          0.5 / Math.max(1e-3, upper[free[i]] - lower[free[i]]) / Math.sqrt(free.length);
    }
    double multiplier = 0;
    double price = 0;
    double[][] slopes = slopesAt(point, values);
    for (int round = 0; round < iterations && free.length > 0; round++) {
      QuadraticProgram.Solution step = step(point, values, slopes, hessian);
      multiplier = Vectors.largest(step.multipliers());
      price = Math.max(1.5 * multiplier, price / 2);
      double length = lengthOf(point, step.point(), merit(values, price), price);
      double[] next = moved(point, step.point(), length);
      if (!(Space.distance(point, next) > SETTLED)) {
        return new Outcome(length > 0 ? next : point, multiplier);
      }
      values = function.apply(next);
      double[][] after = slopesAt(next, values);
      double[] change = Vectors.difference(after[0], slopes[0]);
      for (int j = 1; j < slopes.length; j++) {
        Vectors.add(change, step.multipliers()[j - 1], Vectors.difference(after[j], slopes[j]));
      }
      learn(hessian, Arrays.stream(step.point()).map(each -> each * length).toArray(), change);
      point = next;
      slopes = after;
    }
    return new Outcome(point, multiplier);
  }

  private QuadraticProgram.Solution step(
      double[] point, double[] values, double[][] slopes, double[][] hessian) {
    double[][] rows = Arrays.copyOfRange(slopes, 1, slopes.length);
    return new QuadraticProgram(hessian, slopes[0], rows, PRICE)
        .solve(
            Arrays.stream(values).skip(1).map(value -> -value).toArray(),
            Arrays.stream(free).mapToDouble(i -> lower[i] - point[i]).toArray(),
            Arrays.stream(free).mapToDouble(i -> upper[i] - point[i]).toArray());
  }

  private double lengthOf(double[] point, double[] step, double merit, double price) {
    for (double length = 1;
        length > 1e-3 && Double.isFinite(Vectors.largest(step));
        length *= 0.4) {
      if (merit(function.apply(moved(point, step, length)), price) < merit) {
        return length;
      }
    }
    return 0;
  }

  private double[] moved(double[] point, double[] step, double length) {
    double[] moved = point.clone();
    for (int i = 0; i < free.length && length > 0; i++) {
      moved[free[i]] += length * step[i];
    }
    Arrays.setAll(moved, i -> Math.max(lower[i], Math.min(upper[i], moved[i])));
    return moved;
  }

  private double[][] slopesAt(double[] point, double[] values) {
    double[][] slopes = new double[values.length][free.length];
    for (int i = 0; i < free.length; i++) {
      double step = point[free[i]] + STEP < 1 ? STEP : -STEP;
      double[] beside = point.clone();
      beside[free[i]] += step;
      double[] there = function.apply(beside);
      for (int j = 0; j < values.length; j++) {
        double slope = (there[j] - values[j]) / step;
        slopes[j][i] = Double.isFinite(slope) ? slope : 0;
      }
    }
    return slopes;
  }

  /** The BFGS update, damped so that the matrix stays positive definite. */
  private static void learn(double[][] hessian, double[] step, double[] change) {
    double[] expected = Vectors.times(hessian, step);
    double assumed = Vectors.dot(step, expected);
    double found = Vectors.dot(step, change);
    if (found < 0.2 * assumed) {
      Vectors.add(
          change, 1 - 0.8 * assumed / (assumed - found), Vectors.difference(expected, change));
      found = 0.2 * assumed;
    }
    for (int i = 0; i < step.length && assumed > 0; i++) {
      Vectors.add(hessian[i], change[i] / found, change);
      Vectors.add(hessian[i], -expected[i] / assumed, expected);
    }
  }
}
