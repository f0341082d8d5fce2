package dev.taut.algorithms.qp;

import java.util.Arrays;

/** The little linear algebra that runs in inner loops, on plain arrays. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Adds a multiple of one vector to another. */
  public static void add(double[] target, double factor, double[] vector) {
    if (factor != 0) {
      for (int i = 0; i < target.length; i++) {
        target[i] += factor * vector[i];
      }
    }
  }

  public static double[] difference(double[] a, double[] b) {
    double[] difference = a.clone();
    add(difference, -1, b);
    return difference;
  }

  public static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[matrix.length];
    Arrays.setAll(product, i -> dot(matrix[i], vector));
    return product;
  }

  /** Returns the Euclidean length, even where its square would overflow or vanish. */
  public static double length(double[] vector) {
    double largest = largest(vector);
    double sum = 0;
    for (int i = 0; i < vector.length && largest > 0; i++) {
      sum += vector[i] / largest * (vector[i] / largest);
    }
    return largest * Math.sqrt(sum);
  }

  public static double largest(double[] vector) {
    double largest = 0;
    for (double entry : vector) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }
}
