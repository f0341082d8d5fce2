package dev.taut.api.internal;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.ConstraintHandler;
import dev.taut.api.Design;
import dev.taut.api.Penalty;
import dev.taut.api.Progress;
import dev.taut.api.testing.Bench;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class GuardedRankingTest {
  private static List<Executable> callsOfAHandlerThatThrows(Error error) {
    ConstraintHandler handler =
        new Penalty() {
          @Override
          protected double penalty(Design design, Progress progress) {
            throw error;
          }

          @Override
          public void endGeneration(List<Design> survivors) {
            throw error;
          }
        };
    Design design = new Bench(handler, "", Map.of()).design(1);
    GuardedRanking ranking = new GuardedRanking(handler, CompletionException::new, () -> false);
    return List.of(
        () -> ranking.prefers(design, design),
        () -> ranking.order(List.of(design)),
        () -> ranking.scores(List.of(design)),
        () -> ranking.endGeneration(List.of(design)));
  }

  @Test
  void anErrorIsBlamedOnTheHandler() {
    for (Error error : List.of(new StackOverflowError(), new AssertionError(), new Error())) {
      for (Executable call : callsOfAHandlerThatThrows(error)) {
        assertSame(error, assertThrows(CompletionException.class, call).getCause());
      }
    }
  }

  @Test
  void runningOutOfMemoryIsNot() {
    for (Executable call : callsOfAHandlerThatThrows(new OutOfMemoryError())) {
      boolean passedThrough = false;
      try {
        call.execute();
      } catch (Throwable thrown) {
        passedThrough = thrown instanceof OutOfMemoryError;
      }
      assertTrue(passedThrough);
    }
  }
}
