package dev.taut.handlers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.taut.api.testing.Bench;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PenaltiesTest {
  @Test
  void staticPenaltyAddsAMultipleOfTheViolation() {
    Bench bench = new Bench(new StaticPenalty(), "ggh", Map.of("factor", "10", "exponent", "2"));

    // v = 0.5 + 0 + (1.5001 - 0.0001) = 2
    assertEquals(3 + 10 * 4, bench.score(bench.design(3, 0.5, -7, -1.5001)), 1e-12);
    assertEquals(3, bench.score(bench.design(3, 0, -7, 1e-4)));
  }

  @Test
  void deathPenaltyRejectsTheSlightestViolation() {
    Bench bench = new Bench(new DeathPenalty(), "g", Map.of());

    assertEquals(Double.POSITIVE_INFINITY, bench.score(bench.design(-1e9, 1e-300)));
    assertEquals(5, bench.score(bench.design(5, 0)));
  }

  @Test
  void dynamicPenaltyGrowsWithTheGeneration() {
    DynamicPenalty handler = new DynamicPenalty();
    Bench bench = new Bench(handler, "gg", Map.of());
    bench.setGeneration(6);
    handler.prepare(List.of(bench.design(0, 0, 0)));

    // (0.5 * 6)^2 * (2^2 + 3^2)
    assertEquals(1 + 117, bench.score(bench.design(1, 2, 3)));
    assertEquals(9, bench.gauge("Penalty factor"));
  }

  @ParameterizedTest
  @CsvSource({"4, 0, 0", "2, 2, 9", "1, 3, 30.62277660168379", "0, 4, 99"})
  void adaptivePenaltyFollowsTheFeasibleShare(int feasible, int infeasible, double factor) {
    AdaptivePenalty handler = new AdaptivePenalty();
    Bench bench = new Bench(handler, "g", Map.of());
    handler.start(Mixes.of(bench, 1, 1));
    handler.prepare(Mixes.of(bench, feasible, infeasible));

    assertEquals(7 + factor / 2, bench.score(bench.design(7, 0.5)), 1e-12);
    assertEquals(feasible / 4.0, bench.gauge("Feasible share"));
  }

  @Test
  void aScaledAdaptivePenaltyConvertsViolationIntoObjective() {
    AdaptivePenalty handler = new AdaptivePenalty();
    Bench bench = new Bench(handler, "g", Map.of("scaled", "true"));

    handler.start(
        IntStream.rangeClosed(1, 8).mapToObj(i -> bench.design(1000 * i, 2 * i)).toList());

    assertEquals(99 * 500, bench.gauge("Penalty factor"), 1e-9);
  }
}
