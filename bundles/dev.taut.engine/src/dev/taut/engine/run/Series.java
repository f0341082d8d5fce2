package dev.taut.engine.run;

import dev.taut.engine.result.Result;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.LongFunction;

/** Executes many runs side by side, and hands over their results in order. */
public final class Series {
  /** Lets quick runs overtake a slow one, without letting results pile up. */
  private static final int QUEUED_PER_THREAD = 16;

  private final int threads;
  private final Set<Run> underWay = ConcurrentHashMap.newKeySet();
  private volatile boolean cancelled;

  private record Pending(Run run, CompletableFuture<Optional<Result>> result) {}

  public Series(int threads) {
    this.threads = threads;
  }

  /**
   * Executes the runs. After a cancellation, those under way give their best so far and the rest
   * give nothing.
   */
  public void execute(long count, LongFunction<Run> runs, BiConsumer<Run, Result> receiver) {
    int atOnce = (int) Math.max(1, Math.min(threads, count));
    ExecutorService pool = Executors.newFixedThreadPool(atOnce);
    Deque<Pending> queue = new ArrayDeque<>();
    try {
      long next = 0;
      while (!queue.isEmpty() || next < count && !cancelled) {
        while (next < count && !cancelled && queue.size() < QUEUED_PER_THREAD * atOnce) {
          Run run = runs.apply(next++);
          queue.add(
              new Pending(
                  run, CompletableFuture.supplyAsync(() -> execute(run, threads / atOnce), pool)));
        }
        if (!queue.isEmpty()) {
          Pending first = queue.remove();
          first.result.join().ifPresent(result -> receiver.accept(first.run, result));
        }
      }
    } finally {
      queue.forEach(pending -> pending.run.cancel());
      pool.shutdown();
    }
  }

  public void cancel() {
    cancelled = true;
    underWay.forEach(Run::cancel);
  }

  public boolean isCancelled() {
    return cancelled;
  }

  /** Returns the runs that are executing now. */
  public List<Run> underWay() {
    return List.copyOf(underWay);
  }

  private Optional<Result> execute(Run run, int threadsOfRun) {
    underWay.add(run);
    try {
      return cancelled ? Optional.empty() : Optional.of(run.execute(threadsOfRun));
    } finally {
      underWay.remove(run);
    }
  }
}
