package dev.taut.algorithms.auto;

import dev.taut.algorithms.operators.Selection;
import dev.taut.algorithms.sqp.LocalSearch;
import dev.taut.algorithms.sqp.Scale;
import dev.taut.api.Design;
import dev.taut.api.Search;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * For problems too large for one descent: improves the best design a block of variables at a time.
 */
final class Blocks implements Tactic {
  private final Search search;
  private final LocalSearch local;
  private final Basins basins;
  private final List<Scale> scales;
  private final int size;
  private final RandomGenerator random;
  private final List<Scale> waiting = new ArrayList<>();
  private int sweeps;

  Blocks(
      Search search,
      LocalSearch local,
      Basins basins,
      List<Scale> scales,
      int size,
      RandomGenerator random) {
    this.search = search;
    this.local = local;
    this.basins = basins;
    this.scales = scales;
    this.size = size;
    this.random = random;
  }

  @Override
  public void takeTurn() {
    if (waiting.isEmpty()) {
      local.restore(best(), scales);
      // Neighbours in a vector often depend on each other, so most sweeps keep them together.
      waiting.addAll(scales);
      Collections.rotate(waiting, random.nextInt(scales.size()));
      if (++sweeps % 3 == 0) {
        Selection.shuffle(waiting, random);
      }
    }
    List<Scale> block = waiting.subList(0, Math.min(size, waiting.size()));
    basins.descend(best(), List.copyOf(block), 1);
    block.clear();
  }

  private Design best() {
    return search.best().orElseGet(() -> search.sample(1).get(0));
  }
}
