package dev.taut.handlers;

import dev.taut.api.Design;
import dev.taut.api.testing.Bench;
import java.util.List;
import java.util.stream.IntStream;

/** Pools for one constraint, with so many feasible and infeasible designs. */
final class Mixes {
  private Mixes() {}

  static List<Design> of(Bench bench, int feasible, int infeasible) {
    return IntStream.range(0, feasible + infeasible)
        .mapToObj(i -> bench.design(i, i < feasible ? 0 : 1e9))
        .toList();
  }
}
