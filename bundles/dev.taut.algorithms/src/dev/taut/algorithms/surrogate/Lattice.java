package dev.taut.algorithms.surrogate;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/** Improves a point by steps of one to three discrete variables, on a cost that is free to ask. */
final class Lattice {
  private Lattice() {}

  static double[] improve(
      Space space,
      double[] start,
      Region region,
      ToDoubleFunction<double[]> cost,
      RandomGenerator random) {
    int[] movable =
        Arrays.stream(space.discrete())
            .filter(i -> region.lower()[i] < region.upper()[i])
            .toArray();
    double[] best = start;
    double least = cost.applyAsDouble(start);
    int patience = Math.min(200, 25 * movable.length);
    for (int tries = 0, stale = 0; stale < patience && tries < 4 * patience; tries++, stale++) {
      double[] point = best.clone();
      for (int moves = random.nextInt(3); moves >= 0; moves--) {
        int i = movable[random.nextInt(movable.length)];
        double place =
            space
                .axis(i)
                .step(point[i], (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(4) / 3));
        point[i] = region.allows(i, place) ? place : point[i];
      }
      double found = cost.applyAsDouble(point);
      if (found < least) {
        best = point;
        least = found;
        stale = 0;
      }
    }
    return best;
  }
}
