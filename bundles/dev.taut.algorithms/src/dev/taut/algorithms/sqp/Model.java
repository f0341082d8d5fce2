package dev.taut.algorithms.sqp;

import dev.taut.algorithms.qp.QuadraticProgram;
import dev.taut.algorithms.qp.Vectors;
import dev.taut.api.Constraint;
import dev.taut.api.Design;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The quadratic model at a tangent. Each constraint is divided by its slope and the objective by
 * its own, so nothing depends on their units. An equality is a band between two rows.
 */
final class Model {
  /** The most objective worth giving up for a unit of distance from a limit. */
  private static final double PRICE = 1e4;

  /** Rows whose multipliers pass this share of the price are pushing against each other. */
  private static final double WEDGED = 0.001;

  /** How many rounding errors to stay inside each limit. */
  private static final double INSET = 4e-16 * 8;

  /** Keeps the program well enough conditioned when the problem is linear. */
  private static final double LEAST_CURVATURE = 1e-5;

  /**
   * A proposed move.
   *
   * @param multipliers signed, for each constraint, in the problem's own units
   */
  record Step(double[] move, double[] multipliers, double value) {}

  private final Tangent tangent;
  private final List<Constraint> constraints;
  private final double[][] hessian;
  private final double unit;
  private final double[] slopes;
  private final double[] noise;
  private final int[] owners;
  private final double[] sides;
  private final QuadraticProgram program;

  Model(
      Tangent tangent,
      List<Constraint> constraints,
      List<Scale> scales,
      double[][] hessian,
      double radius) {
    this.tangent = tangent;
    this.constraints = constraints;
    this.hessian = hessian;
    double curvature =
        IntStream.range(0, hessian.length).mapToDouble(i -> hessian[i][i]).average().orElse(0);
    double size = Math.max(Vectors.length(tangent.gradient()), curvature * radius);
    this.unit = size > 0 && Double.isFinite(size) ? size : 1;
    this.slopes = Arrays.stream(tangent.rows()).mapToDouble(Vectors::length).toArray();
    this.noise = Arrays.stream(tangent.rows()).mapToDouble(row -> noiseOf(row, scales)).toArray();
    this.owners =
        IntStream.range(0, slopes.length)
            .filter(j -> slopes[j] > 0)
            .flatMap(j -> constraints.get(j).isEquality() ? IntStream.of(j, j) : IntStream.of(j))
            .toArray();
    this.sides =
        IntStream.range(0, owners.length)
            .mapToDouble(r -> r > 0 && owners[r] == owners[r - 1] ? -1 : 1)
            .toArray();
    double[][] rows = new double[owners.length][];
    Arrays.setAll(rows, r -> divided(tangent.rows()[owners[r]], sides[r] * slopes[owners[r]]));
    double[][] scaled = new double[hessian.length][];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = divided(hessian[i], unit);
      scaled[i][i] += LEAST_CURVATURE * Vectors.length(tangent.gradient()) / unit + 1e-12;
    }
    this.program = new QuadraticProgram(scaled, divided(tangent.gradient(), unit), rows, PRICE);
  }

  Tangent tangent() {
    return tangent;
  }

  long work() {
    // Building the model is mostly the Hessian's history and its factors.
    return program.work()
        + (long) hessian.length * (hessian.length + slopes.length) * (hessian.length / 3 + 60);
  }

  /** Returns the residuals that the model expects after a move. */
  double[] residualsAfter(double[] move) {
    double[] residuals = Vectors.times(tangent.rows(), move);
    Arrays.setAll(residuals, j -> residuals[j] + tangent.design().residual(j));
    return residuals;
  }

  /** Returns the change of objective that the model expects. */
  double change(double[] move) {
    return Vectors.dot(tangent.gradient(), move)
        + Vectors.dot(move, Vectors.times(hessian, move)) / 2;
  }

  /** Returns what a unit of a constraint's violation costs, if a unit of distance costs 1. */
  double priceOf(int constraint) {
    return slopes[constraint] > 0 ? unit / slopes[constraint] : 0;
  }

  /** Returns about how far a design is from the feasible set. */
  double distance(Design design) {
    double farthest = 0;
    for (int j = 0; j < slopes.length; j++) {
      farthest =
          Math.max(
              farthest,
              slopes[j] > 0 ? constraints.get(j).violation(design.residual(j)) / slopes[j] : 0);
    }
    return farthest;
  }

  /**
   * Returns the best move inside a box.
   *
   * @param errors what each residual is known to differ from the model by
   * @param margins how far inside each limit to aim
   */
  Step solve(double[] errors, double[] margins, Box box) {
    double[] insets = new double[owners.length];
    Arrays.setAll(insets, r -> margins[owners[r]] + noise[owners[r]]);
    QuadraticProgram.Solution solution =
        program.solve(limits(errors, insets), box.lower(), box.upper());
    if (isWedged(solution, errors, insets)) {
      double[] prices = solution.multipliers();
      Arrays.setAll(insets, r -> prices[r] > WEDGED * PRICE ? -noise[owners[r]] / 4 : insets[r]);
      solution = program.solve(limits(errors, insets), box.lower(), box.upper());
    }
    double[] multipliers = new double[slopes.length];
    for (int r = 0; r < owners.length; r++) {
      multipliers[owners[r]] += sides[r] * solution.multipliers()[r] * priceOf(owners[r]);
    }
    return new Step(solution.point(), multipliers, solution.value());
  }

  private double[] limits(double[] errors, double[] insets) {
    double[] limits = new double[owners.length];
    for (int r = 0; r < limits.length; r++) {
      int j = owners[r];
      Constraint constraint = constraints.get(j);
      double room = constraint.tolerance() - insets[r];
      double residual = sides[r] * (tangent.design().residual(j) + errors[j]);
      limits[r] = ((constraint.isEquality() ? Math.max(0, room) : room) - residual) / slopes[j];
    }
    return limits;
  }

  /** Returns whether rows gave way only because there is no room inside them for the insets. */
  private boolean isWedged(QuadraticProgram.Solution solution, double[] errors, double[] insets) {
    if (Arrays.stream(solution.multipliers()).allMatch(multiplier -> multiplier < PRICE)) {
      return false;
    }
    double reach =
        1e-13
            + 10
                * IntStream.range(0, owners.length)
                    .mapToDouble(r -> insets[r] / slopes[owners[r]])
                    .sum();
    double[] residuals = residualsAfter(solution.point());
    return Arrays.stream(owners)
        .allMatch(j -> constraints.get(j).violation(residuals[j] + errors[j]) <= reach * slopes[j]);
  }

  /** Returns whether a design misses no limit by more than rounding can explain. */
  boolean isWithinRounding(Design design) {
    return IntStream.range(0, slopes.length)
        .allMatch(
            j ->
                constraints.get(j).violation(design.residual(j))
                    <= 2 * noise[j] + 1e-15 * slopes[j]);
  }

  /**
   * Variables on a bound or a discrete value add no noise: they may have to meet a limit exactly.
   */
  private double noiseOf(double[] row, List<Scale> scales) {
    double sum = 0;
    for (int i = 0; i < row.length; i++) {
      Scale scale = scales.get(i);
      double position = tangent.position()[i];
      sum +=
          row[i] == 0 || scale.isDiscrete() || position == 0 || position == 1
              ? 0
              : Math.abs(row[i] * scale.valueOf(tangent.design()) / scale.range());
    }
    return INSET * sum;
  }

  private static double[] divided(double[] vector, double divisor) {
    double[] quotient = new double[vector.length];
    Arrays.setAll(quotient, i -> vector[i] / divisor);
    return quotient;
  }
}
