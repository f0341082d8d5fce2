package dev.taut.algorithms.qp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class QuadraticProgramTest {
  private static final double PRICE = 3;

  @Test
  void aRowHoldsWhileItCostsLessThanThePrice() {
    double[][] rows = {{1}};
    double[] lower = {-10};
    double[] upper = {10};

    QuadraticProgram.Solution kept =
        new QuadraticProgram(rows, new double[] {-3}, rows, PRICE)
            .solve(new double[] {1}, lower, upper);
    QuadraticProgram.Solution given =
        new QuadraticProgram(rows, new double[] {-9}, rows, PRICE)
            .solve(new double[] {1}, lower, upper);

    assertArrayEquals(
        new double[] {1, 2}, new double[] {kept.point()[0], kept.multipliers()[0]}, 1e-14);
    assertArrayEquals(
        new double[] {6, 3, -21},
        new double[] {given.point()[0], given.multipliers()[0], given.value()},
        1e-13);
  }

  /** For a convex program these conditions prove optimality. Some rows repeat or oppose others. */
  @Property(seed = "20265", tries = 2000)
  void theAnswerMeetsTheKarushKuhnTuckerConditions(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = random.nextInt(1, 9);
    Supplier<double[]> vector = () -> random.doubles(size, -1, 1).toArray();
    double[][] hessian = new double[size][size];
    for (int k = 0; k < size; k++) {
      double[] direction = vector.get();
      IntStream.range(0, size).forEach(i -> Vectors.add(hessian[i], direction[i], direction));
      hessian[k][k] += 1e-5;
    }
    double[][] rows = new double[random.nextInt(15)][size];
    for (int j = 0; j < rows.length; j++) {
      double[] row = j > 0 && random.nextInt(4) == 0 ? rows[j - 1] : vector.get();
      Vectors.add(rows[j], (random.nextBoolean() ? 1 : -1) / Vectors.length(row), row);
    }
    double[] gradient = vector.get();
    double[] limits =
        random.doubles(rows.length, -0.3, 0.6).map(limit -> Math.rint(10 * limit) / 10).toArray();
    double[] lower = random.doubles(size, -1, 0).toArray();
    double[] upper = Arrays.stream(lower).map(bound -> bound + random.nextInt(3)).toArray();

    QuadraticProgram.Solution solution =
        new QuadraticProgram(hessian, gradient, rows, PRICE).solve(limits, lower, upper);

    double[] x = solution.point();
    double[] slope = Vectors.times(hessian, x);
    Vectors.add(slope, 1, gradient);
    for (int j = 0; j < rows.length; j++) {
      double multiplier = solution.multipliers()[j];
      double excess = Vectors.dot(rows[j], x) - limits[j];
      assertTrue(multiplier >= -1e-9 && multiplier <= PRICE + 1e-9);
      assertTrue(
          Math.abs(excess) < 1e-10 || Math.abs(multiplier - (excess > 0 ? PRICE : 0)) < 1e-9);
      Vectors.add(slope, multiplier, rows[j]);
    }
    for (int i = 0; i < size; i++) {
      assertTrue(lower[i] <= x[i] && x[i] <= upper[i]);
      assertTrue(
          Math.abs(slope[i]) < 1e-7 || Math.abs(x[i] - (slope[i] > 0 ? lower : upper)[i]) < 1e-10);
    }
  }
}
