package dev.taut.algorithms.surrogate;

import dev.taut.algorithms.qp.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/** Finds the best points of a region by the models around one sample, and by the exact formulas. */
final class Planner {
  private static final int ITERATIONS = 25;
  private static final int ROUNDINGS = 4;

  private final Space space;
  private final Archive archive;
  private final RandomGenerator random;
  private final double[] centre;
  private final Surrogate surrogate;
  private final Yardstick yardstick;
  private final List<Sample> failures;

  Planner(Space space, Archive archive, RandomGenerator random, Sample centre, double radius) {
    this.space = space;
    this.archive = archive;
    this.random = random;
    this.centre = centre.point();
    surrogate = new Surrogate(centre, archive);
    yardstick = new Yardstick(space, this::predict, centre.point(), Math.min(0.02, radius));
    failures =
        archive.nearest(centre.point(), 2 * space.size(), sample -> sample.design().isFailed());
  }

  Yardstick yardstick() {
    return yardstick;
  }

  double[] predict(double[] point) {
    return space.withFormulas(point, surrogate.predict(point));
  }

  /**
   * Returns the best point that it finds. Discrete variables are first let free, and then rounded a
   * few at a time, so that the others can make up for it.
   *
   * @param margins how far inside each limit to aim, by output
   * @param isWary whether to keep on this side of the simulations that failed
   */
  Minimiser.Outcome plan(Region region, double[] margins, boolean isWary) {
    UnaryOperator<double[]> exact = point -> aims(point, predict(point), margins, isWary);
    UnaryOperator<double[]> relaxed =
        point -> aims(point, surrogate.predict(point), margins, isWary);
    List<Integer> open = new ArrayList<>();
    for (int i : space.discrete()) {
      if (region.lower()[i] < region.upper()[i]) {
        open.add(random.nextInt(open.size() + 1), i);
      }
    }
    double[] point = centre;
    Region left = region;
    int group = (open.size() + ROUNDINGS - 1) / ROUNDINGS;
    for (int next = 0; next < open.size(); next++) {
      if (next % group == 0) {
        point =
            new Minimiser(relaxed, left.lower(), left.upper()).from(point, ITERATIONS / 2).point();
      }
      int i = open.get(next);
      Axis axis = space.axis(i);
      double gap = (axis.step(point[i], 1) - axis.step(point[i], -1)) / 2;
      point[i] = axis.snap(point[i] + 0.9 * gap * (random.nextDouble() - 0.5));
      left = left.holding(point, i);
    }
    Minimiser.Outcome outcome =
        new Minimiser(exact, left.lower(), left.upper()).from(point, ITERATIONS);
    if (!space.isLattice()) {
      return outcome;
    }
    point =
        Lattice.improve(
            space,
            outcome.point(),
            region,
            each ->
                archive.isNew(each) && !space.isSpared(each)
                    ? Minimiser.merit(exact.apply(each), Minimiser.PRICE)
                    : Double.POSITIVE_INFINITY,
            random);
    return new Minimiser.Outcome(point, Minimiser.PRICE);
  }

  private double[] aims(double[] point, double[] outputs, double[] margins, boolean isWary) {
    double[] aims = yardstick.aims(outputs, margins);
    if (!isWary || failures.isEmpty()) {
      return aims;
    }
    double[] all = Arrays.copyOf(aims, aims.length + failures.size());
    double[] step = Vectors.difference(point, centre);
    for (int f = 0; f < failures.size(); f++) {
      double[] towards = Vectors.difference(failures.get(f).point(), centre);
      double distance = Vectors.length(towards);
      all[aims.length + f] = Vectors.dot(step, towards) / distance - distance / 2;
    }
    return all;
  }
}
