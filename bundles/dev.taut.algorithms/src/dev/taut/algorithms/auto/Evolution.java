package dev.taut.algorithms.auto;

import dev.taut.algorithms.de.AdaptiveEvolution;
import dev.taut.algorithms.sqp.Scale;
import dev.taut.api.Design;
import dev.taut.api.Problem;
import dev.taut.api.Search;
import java.util.List;
import java.util.random.RandomGenerator;
import org.eclipse.jdt.annotation.Nullable;

/** Evolves a population under the run's handler, and descends from its best now and then. */
final class Evolution implements Tactic {
  private static final int GENERATIONS_PER_TURN = 3;
  private static final int LARGEST_POPULATION = 400;

  private final Search search;
  private final Problem problem;
  private final Basins basins;
  private final List<Scale> scales;
  private final RandomGenerator random;
  private int size;
  private @Nullable AdaptiveEvolution population;
  private int restarts;
  private int age;

  private int ageAtGain;
  private int nextPolish;
  private @Nullable Design champion;

  Evolution(
      Search search, Problem problem, Basins basins, List<Scale> scales, RandomGenerator random) {
    this.search = search;
    this.problem = problem;
    this.basins = basins;
    this.scales = scales;
    this.random = random;
    this.size = Math.max(20, Math.min(100, 3 * scales.size()));
  }

  @Override
  public void takeTurn() {
    AdaptiveEvolution evolving = population;
    if (evolving == null) {
      evolving = new AdaptiveEvolution(search, problem, random, size);
      population = evolving;
      champion = null;
      age = 0;
      ageAtGain = 0;
      nextPolish = 10;
    }
    for (int i = 0; i < GENERATIONS_PER_TURN; i++, age++) {
      evolving.step();
    }
    Design leader = evolving.leader();
    Design former = champion;
    if (former == null || Basins.isClearlyBetter(leader, former)) {
      champion = leader;
      ageAtGain = age;
    }
    // Around a kink, a population gets further than a descent, so every third one may run out.
    boolean settled =
        basins.isKnown(leader) && evolving.spread() < (restarts % 3 == 0 ? 1e-11 : 0.01);
    boolean isOver = settled || age - ageAtGain > 50 + 5 * scales.size();
    if ((isOver || age >= nextPolish) && !basins.isKnown(leader)) {
      basins.descend(leader, scales, 0.05);
      nextPolish = 10 + age + age / 4;
    }
    if (isOver) {
      population = null;
      restarts++;
      size = Math.min(LARGEST_POPULATION, size + size / 2);
    }
  }
}
