package dev.taut.handlers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Design;
import dev.taut.api.testing.Bench;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ComparisonsTest {
  @Test
  void feasibilityRules() {
    Feasibility handler = new Feasibility();
    Bench bench = new Bench(handler, "g", Map.of());

    assertArrayEquals(
        new int[] {3, 2, 1, 0},
        handler.order(
            List.of(
                bench.design(-9, 2), bench.design(5, 1), bench.design(8, -5), bench.design(7, 0))));
    assertFalse(handler.prefers(bench.design(1, 2), bench.design(9, 2)));
  }

  @Test
  void fpdcGoesRoundInCirclesAndStillRanks() {
    FixedProportion handler = new FixedProportion();
    Bench bench = new Bench(handler, "g", Map.of());
    List<Design> cycle = List.of(bench.design(2, 0), bench.design(3, 0.01), bench.design(1, 0.05));
    handler.start(cycle);

    for (int i = 0; i < 3; i++) {
      assertTrue(handler.prefers(cycle.get(i), cycle.get((i + 1) % 3)));
    }
    assertTrue(handler.prefers(cycle.get(0), bench.design(1, 0.11)));
    assertFalse(handler.isTransitive());
    List<Design> many = new SplittableRandom(1).ints(500, 0, 3).mapToObj(cycle::get).toList();
    assertEquals(500, Arrays.stream(handler.order(many)).distinct().count());
  }

  @Test
  void fpdcAdaptsAfterWholeWindowsOnceSomethingIsFeasible() {
    FixedProportion handler = new FixedProportion();
    Bench bench = new Bench(handler, "g", Map.of());
    handler.start(Mixes.of(bench, 0, 10));
    List<Double> thresholds = new ArrayList<>();

    for (String window : List.of("99999", "11011", "11112", "33383")) {
      // Each digit is a generation's infeasible designs out of ten; a 9 stands for all ten.
      window
          .chars()
          .map(digit -> digit == '9' ? 10 : digit - '0')
          .forEach(count -> handler.endGeneration(Mixes.of(bench, 10 - count, count)));
      thresholds.add(bench.gauge("Threshold ε"));
    }

    assertEquals(List.of(0.1, 0.1 * 1.2, 0.1 * 1.2, 0.1 * 1.2 * 0.8), thresholds);
  }

  @Test
  void stochasticRankingGoesByObjectiveWithItsProbability() {
    StochasticRanking handler = new StochasticRanking();
    Bench bench = new Bench(handler, "g", Map.of());
    handler.start(Mixes.of(bench, 1, 1));
    Design cheap = bench.design(1, 5);
    Design sound = bench.design(2, 0);

    assertEquals(
        45_000,
        IntStream.range(0, 100_000).filter(i -> handler.prefers(cheap, sound)).count(),
        500);
    assertTrue(IntStream.range(0, 100).allMatch(i -> handler.prefers(bench.design(1, -1), sound)));
    assertFalse(handler.isTransitive());
  }

  @Test
  void epsilonFallsWithTheBudget() {
    EpsilonConstrained handler = new EpsilonConstrained();
    Bench bench = new Bench(handler, "g", Map.of());
    List<Design> initial = IntStream.range(0, 10).mapToObj(i -> bench.design(0, 32 * i)).toList();
    handler.start(initial);
    assertEquals(64, bench.gauge("Level ε"));

    bench.setFraction(0.25);
    handler.prepare(initial);
    // 64 * (1 - 0.25 / 0.5)^5 = 2
    assertTrue(handler.prefers(bench.design(1, 2), bench.design(5, 0)));
    assertFalse(handler.prefers(bench.design(1, 2.01), bench.design(5, 0)));

    bench.setFraction(0.5);
    handler.prepare(initial);
    assertEquals(0, bench.gauge("Level ε"));
  }

  @Test
  void theShrinkingToleranceWidensEqualitiesOnly() {
    ShrinkingTolerance handler = new ShrinkingTolerance();
    Bench bench =
        new Bench(handler, "gh", Map.of("first-tolerance", "1", "last-tolerance", "1e-6"));
    Design design = bench.design(0, 0.002, -0.005);
    handler.start(List.of(design));
    assertEquals(0.002, handler.relaxedViolation(design));

    bench.setFraction(0.5);
    handler.prepare(List.of(design));
    assertEquals(0.002 + 0.004, handler.relaxedViolation(design), 1e-15);

    bench.setFraction(1);
    handler.prepare(List.of(design));
    assertEquals(design.violation(), handler.relaxedViolation(design));
  }
}
