package dev.taut.algorithms.auto;

import dev.taut.api.Design;
import dev.taut.api.Problem;
import dev.taut.api.Search;
import dev.taut.api.Variable;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Descends from random designs: at first from any, and later more and more from the best of many.
 */
final class FreshStarts implements Tactic {
  private static final int MOST_SAMPLES = 300;

  private final Search search;
  private final Problem problem;
  private final Basins basins;

  private final RandomGenerator random;
  private int turns;

  FreshStarts(Search search, Problem problem, Basins basins, RandomGenerator random) {
    this.search = search;
    this.problem = problem;
    this.basins = basins;

    this.random = random;
  }

  @Override
  public void takeTurn() {
    // The best sample may always lie in the same wrong basin, so some starts stay blind.
    int samples = turns % 3 == 2 ? 1 : 1 + random.nextInt(Math.min(MOST_SAMPLES, 1 + 6 * turns));
    turns++;
    // A chosen start is good where it is, so its first step should stay in its basin.
    boolean isLost = turns > 1 && search.best().isEmpty();
    List<Design> candidates =
        isLost
            ? search.evaluate(Stream.generate(this::nearLandmark).limit(samples).toList())
            : search.sample(samples);
    basins.descendFromBest(candidates, samples > 10 ? 0.1 : 1);
  }

  /**
   * Formulas that are undefined nearly everywhere tend to be defined near the middle, zero or a
   * corner.
   */
  private double[] nearLandmark() {
    double[] point = problem.randomPoint(random);
    double share = StrictMath.pow(10, -8 * random.nextDouble());
    int landmark = random.nextInt(4);
    for (int i = 0; i < point.length; i++) {
      Variable variable = problem.variables().get(i);
      double anchor =
          switch (landmark) {
            case 0 -> variable.lower() + variable.width() / 2;
            case 1 -> variable.clamp(0);
            case 2 -> variable.lower();
            default -> variable.upper();
          };
      point[i] = anchor + share * (point[i] - anchor);
    }
    return point;
  }
}
