package dev.taut.algorithms.surrogate;

import java.util.List;

/**
 * One guess at how an output bends, as weights beside that of cubic radial functions.
 *
 * @param quadratic of any quadratic
 * @param separable of a quadratic without products of different variables
 * @param fading how fast trust in a sample falls with its distance
 */
record Kernel(double quadratic, double separable, double fading) {
  static final List<Kernel> ALL =
      List.of(new Kernel(3, 0, 10), new Kernel(1000, 0, 0.01), new Kernel(1, 3000, 0.1));

  /** Returns, for each kernel, its value against each sample, then the step itself, and then 1. */
  static double[][] basesAt(double[] step, double[][] samples) {
    double[][] bases = new double[ALL.size()][samples.length + step.length + 1];
    for (int s = 0; s < samples.length; s++) {
      double square = 0;
      double product = 0;
      double diagonal = 0;
      for (int i = 0; i < step.length; i++) {
        double other = samples[s][i];
        square += (step[i] - other) * (step[i] - other);
        product += step[i] * other;
        diagonal += step[i] * other * (step[i] * other);
      }
      double cube = square * Math.sqrt(square);
      for (int k = 0; k < bases.length; k++) {
        bases[k][s] =
            cube + ALL.get(k).quadratic * product * product + ALL.get(k).separable * diagonal;
      }
    }
    for (double[] basis : bases) {
      System.arraycopy(step, 0, basis, samples.length, step.length);
      basis[basis.length - 1] = 1;
    }
    return bases;
  }
}
