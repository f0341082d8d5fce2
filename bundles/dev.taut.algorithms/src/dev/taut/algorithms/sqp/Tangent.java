package dev.taut.algorithms.sqp;

import dev.taut.algorithms.qp.Vectors;
import dev.taut.api.Design;

/**
 * A design and its scaled slopes.
 *
 * @param rows the gradient of each constraint's residual
 */
record Tangent(Design design, double[] position, double[] gradient, double[][] rows) {
  /** Returns the gradient of the Lagrangian, given a signed multiplier for each constraint. */
  double[] lagrangian(double[] multipliers) {
    double[] sum = gradient.clone();
    for (int j = 0; j < rows.length; j++) {
      Vectors.add(sum, multipliers[j], rows[j]);
    }
    return sum;
  }
}
