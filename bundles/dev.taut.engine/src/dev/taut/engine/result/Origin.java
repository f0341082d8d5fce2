package dev.taut.engine.result;

import java.util.OptionalInt;
import dev.taut.engine.method.MethodRecord;
import dev.taut.engine.run.Budget;

/** What it takes, beside the problem, to repeat a run. */
public record Origin(MethodRecord algorithm, MethodRecord handler, Budget budget, OptionalInt optima, long seed) {}
