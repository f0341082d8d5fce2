package dev.taut.algorithms.qp;

/**
 * Minimises ½·xᵀBx + gᵀx + price·Σ max(0, aᵀx − b) over a box. The rows are thus kept where that
 * costs less than the price, and a solution always exists.
 */
public final class QuadraticProgram {
  /**
   * An optimum.
   *
   * @param multipliers one for each row, from 0 to the price
   * @param value of the whole objective, the price of violations included
   */
  public record Solution(double[] point, double[] multipliers, double value) {}

  private final double[][] hessian;
  private final double[][] inverseFactor;
  private final double[] gradient;
  private final double[][] rows;
  private final double price;
  private long work;

  /**
   * Sets up all but the right-hand sides and the box.
   *
   * @param hessian symmetric; it is made positive definite if rounding has spoilt that
   * @param rows each of length 1 or 0
   */
  public QuadraticProgram(double[][] hessian, double[] gradient, double[][] rows, double price) {
    this.hessian = hessian;
    this.inverseFactor = invert(cholesky(hessian));
    this.gradient = gradient;
    this.rows = rows;
    this.price = price;
  }

  public Solution solve(double[] limits, double[] lower, double[] upper) {
    DualMethod method = new DualMethod(inverseFactor, gradient, rows, price, limits, lower, upper);
    double[] point = method.solve();
    work += (long) (method.steps() + 1) * point.length * (rows.length + 4L * point.length);
    double value =
        Vectors.dot(gradient, point) + Vectors.dot(point, Vectors.times(hessian, point)) / 2;
    double[] multipliers = method.multipliers();
    for (int j = 0; j < rows.length; j++) {
      value += multipliers[j] * Math.max(0, Vectors.dot(rows[j], point) - limits[j]);
    }
    return new Solution(point, multipliers, value);
  }

  /** Returns about how many multiplications all solutions so far took. */
  public long work() {
    return work;
  }

  private static double[][] cholesky(double[][] matrix) {
    double[][] factor = new double[matrix.length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j <= i; j++) {
        double sum = matrix[i][j];
        for (int k = 0; k < j; k++) {
          sum -= factor[i][k] * factor[j][k];
        }
        factor[i][j] =
            i == j
                ? Math.sqrt(Math.max(sum, 1e-13 * Math.abs(matrix[i][i]) + 1e-300))
                : sum / factor[j][j];
      }
    }
    return factor;
  }

  private static double[][] invert(double[][] lowerTriangle) {
    double[][] inverse = new double[lowerTriangle.length][lowerTriangle.length];
    for (int i = 0; i < inverse.length; i++) {
      inverse[i][i] = 1 / lowerTriangle[i][i];
      for (int k = 0; k < i; k++) {
        Vectors.add(inverse[i], -lowerTriangle[i][k] / lowerTriangle[i][i], inverse[k]);
      }
    }
    return inverse;
  }
}
