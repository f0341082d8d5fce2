package dev.taut.api.internal;

import dev.taut.api.ConstraintHandler;
import dev.taut.api.Design;
import dev.taut.api.Ranking;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Keeps failed designs from a handler, ranks them last, and checks the handler's answers. */
public final class GuardedRanking implements Ranking {
  private final ConstraintHandler handler;
  private final Function<Throwable, RuntimeException> blame;
  private final BooleanSupplier anyHasFailed;
  private boolean started;

  /**
   * Guards a handler that is attached to its run.
   *
   * @param blame turns what the handler threw into a failure that names it
   */
  public GuardedRanking(
      ConstraintHandler handler,
      Function<Throwable, RuntimeException> blame,
      BooleanSupplier anyHasFailed) {
    this.anyHasFailed = anyHasFailed;
    this.handler = handler;
    this.blame = blame;
  }

  @Override
  public void start(List<Design> initial) {
    if (!started) {
      show(initial, designs -> {});
    }
  }

  @Override
  public void prepare(List<Design> pool) {
    show(pool, handler::prepare);
  }

  /** Shows the handler who survived. */
  public void endGeneration(List<Design> survivors) {
    show(survivors, handler::endGeneration);
  }

  @Override
  public boolean prefers(Design first, Design second) {
    if (first.isFailed() || second.isFailed()) {
      return !first.isFailed();
    }
    if (!started) {
      prepare(List.of(first, second));
    }
    // Spelt out, since this is the hot path and a lambda would capture both designs.
    try {
      return handler.prefers(first, second);
    } catch (Throwable e) {
      throw blamed(e);
    }
  }

  @Override
  public boolean isTransitive() {
    return ask(List.of(), handler::isTransitive);
  }

  @Override
  public int[] order(List<Design> pool) {
    int[] places = IntStream.range(0, pool.size()).filter(i -> !pool.get(i).isFailed()).toArray();
    int[] order = places.length == 0 ? places : ask(pool, () -> checkedOrder(withoutFailed(pool)));
    return IntStream.concat(
            Arrays.stream(order).map(i -> places[i]),
            IntStream.range(0, pool.size()).filter(i -> pool.get(i).isFailed()))
        .toArray();
  }

  @Override
  public Optional<double[]> scores(List<Design> pool) {
    return ask(
        pool,
        () -> {
          double[] scores = new double[pool.size()];
          for (int i = 0; i < scores.length; i++) {
            Design design = pool.get(i);
            OptionalDouble score =
                design.isFailed()
                    ? OptionalDouble.of(Double.POSITIVE_INFINITY)
                    : handler.score(design);
            if (score.isEmpty()) {
              return Optional.empty();
            }
            scores[i] = defined(score.getAsDouble(), "score");
          }
          return Optional.of(scores);
        });
  }

  @Override
  public double relaxedViolation(Design design) {
    return design.isFailed()
        ? Double.POSITIVE_INFINITY
        : ask(List.of(design), () -> defined(handler.relaxedViolation(design), "violation"));
  }

  private void show(List<Design> designs, Consumer<List<Design>> hook) {
    List<Design> shown = withoutFailed(designs);
    if (shown.isEmpty()) {
      return;
    }
    try {
      if (!started) {
        started = true;
        handler.start(shown);
      }
      hook.accept(shown);
    } catch (Throwable e) {
      throw blamed(e);
    }
  }

  private <T> T ask(List<Design> about, Supplier<T> question) {
    if (!started) {
      prepare(about);
    }
    try {
      return question.get();
    } catch (Throwable e) {
      throw blamed(e);
    }
  }

  private RuntimeException blamed(Throwable thrown) {
    // Memory runs out for whoever asks last, which says nothing about the handler.
    if (thrown instanceof OutOfMemoryError exhausted) {
      throw exhausted;
    }
    return blame.apply(thrown);
  }

  private int[] checkedOrder(List<Design> pool) {
    int[] order = handler.order(pool);
    BitSet seen = new BitSet(order.length);
    Arrays.stream(order).filter(place -> place >= 0 && place < pool.size()).forEach(seen::set);
    if (order.length != pool.size() || seen.cardinality() != pool.size()) {
      throw new IllegalStateException("its order does not hold each design once");
    }
    return order;
  }

  private static double defined(double number, String what) {
    if (Double.isNaN(number)) {
      throw new ArithmeticException("the " + what + " is NaN");
    }
    return number;
  }

  private List<Design> withoutFailed(List<Design> designs) {
    for (int i = 0; i < designs.size() && anyHasFailed.getAsBoolean(); i++) {
      if (designs.get(i).isFailed()) {
        return designs.stream().filter(each -> !each.isFailed()).toList();
      }
    }
    return Collections.unmodifiableList(designs);
  }
}
