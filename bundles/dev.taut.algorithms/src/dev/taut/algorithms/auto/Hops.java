package dev.taut.algorithms.auto;

import dev.taut.algorithms.sqp.Scale;
import dev.taut.api.Design;
import dev.taut.api.Search;
import dev.taut.api.Variable;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Changes a few variables of a leading optimum, and descends again. */
final class Hops implements Tactic {
  private static final int TRIES_FOR_MANY = 30;
  private static final double CHANCE_OF_ANOTHER_CHANGE = 0.5;

  private final Search search;
  private final Basins basins;
  private final List<Scale> scales;
  private final RandomGenerator random;

  Hops(Search search, Basins basins, List<Scale> scales, RandomGenerator random) {
    this.search = search;
    this.basins = basins;
    this.scales = scales;
    this.random = random;
  }

  @Override
  public void takeTurn() {
    List<Design> leaders = basins.leaders();
    if (leaders.isEmpty()) {
      basins.descendFromBest(search.sample(1), 1);
      return;
    }
    Design base = leaders.get(random.nextInt(leaders.size()));
    // One optimum gains most from blind jumps; a collection of them, from well-chosen ones.
    int tries = leaders.size() > 1 ? TRIES_FOR_MANY : 1;
    basins.descendFromBest(
        search.evaluate(Stream.generate(() -> shaken(base)).limit(tries).toList()), 0.1);
  }

  private double[] shaken(Design base) {
    double[] point = base.coordinates();
    do {
      change(point, scales.get(random.nextInt(scales.size())));
    } while (random.nextDouble() < CHANCE_OF_ANOTHER_CHANGE);
    return point;
  }

  private void change(double[] point, Scale scale) {
    Variable variable = scale.variable();
    int i = scale.index();
    switch (random.nextInt(8)) {
      case 0 -> point[i] = random.nextBoolean() ? variable.lower() : variable.upper();
      case 1, 2 -> point[i] = variable.lower() + random.nextDouble() * variable.width();
      case 3, 4 -> point[i] += 0.2 * variable.width() * random.nextGaussian();
      default -> borrow(point, scale, scales.get(random.nextInt(scales.size())));
    }
  }

  /** Variables of one vector often share their good values, so one may take or trade another's. */
  private void borrow(double[] point, Scale taker, Scale giver) {
    double taken = shareOf(point, giver);
    if (random.nextBoolean()) {
      place(point, giver, shareOf(point, taker));
    }
    place(point, taker, taken);
  }

  private static double shareOf(double[] point, Scale scale) {
    return (point[scale.index()] - scale.variable().lower()) / scale.variable().width();
  }

  private static void place(double[] point, Scale scale, double share) {
    point[scale.index()] = scale.variable().lower() + share * scale.variable().width();
  }
}
