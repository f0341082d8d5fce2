package dev.taut.algorithms.auto;

import dev.taut.api.Search;
import java.util.random.RandomGenerator;

/**
 * Descends from random designs: at first from any, and later more and more from the best of many.
 */
final class FreshStarts implements Tactic {
  private static final int MOST_SAMPLES = 300;

  private final Search search;
  private final Basins basins;

  private final RandomGenerator random;
  private int turns;

  FreshStarts(Search search, Basins basins, RandomGenerator random) {
    this.search = search;
    this.basins = basins;

    this.random = random;
  }

  @Override
  public void takeTurn() {
    // The best sample may always lie in the same wrong basin, so some starts stay blind.
    int samples = turns % 3 == 2 ? 1 : 1 + random.nextInt(Math.min(MOST_SAMPLES, 1 + 6 * turns));
    turns++;
    // A chosen start is good where it is, so its first step should stay in its basin.
    basins.descendFromBest(search.sample(samples), samples > 10 ? 0.1 : 1);
  }
}
