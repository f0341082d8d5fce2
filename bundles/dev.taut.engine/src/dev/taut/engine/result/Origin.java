package dev.taut.engine.result;

import dev.taut.engine.method.MethodRecord;
import dev.taut.engine.run.Budget;
import java.util.OptionalInt;

/** What it takes, beside the problem, to repeat a run. */
public record Origin(
    MethodRecord algorithm,
    MethodRecord handler,
    Budget budget,
    OptionalInt optima,
    long seed,
    Timing timing) {
  public Origin(
      MethodRecord algorithm, MethodRecord handler, Budget budget, OptionalInt optima, long seed) {
    this(algorithm, handler, budget, optima, seed, Timing.NONE);
  }

  public Origin with(Timing actual) {
    return new Origin(algorithm, handler, budget, optima, seed, actual);
  }
}
