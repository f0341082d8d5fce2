package dev.taut.api;

import java.util.List;
import java.util.random.RandomGenerator;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What algorithms and constraint handlers have in common.
 *
 * <p>Each run makes its own instance with the public constructor without arguments, and calls it
 * from one thread, so state belongs in plain fields. The protected methods work once the run has
 * begun, and so not in the constructor.
 */
public abstract class Method {
  private @Nullable Context context;

  Method() {}

  /** Returns the settings that users may change. This is also called outside any run. */
  public List<Setting<?>> settings() {
    return List.of();
  }

  /** Returns the parts of this method's state that are recorded over the run, for charts. */
  public List<Gauge> gauges() {
    return List.of();
  }

  /**
   * Joins this instance to its run. Taut calls this once; a test may do so in its place.
   *
   * @throws IllegalStateException if the instance already has a run
   */
  public final void attach(Context run) {
    if (context != null) {
      throw new IllegalStateException("A method instance serves one run only");
    }
    context = run;
  }

  /** Returns the value that one of {@link #settings()} has in this run. */
  protected final <T> T setting(Setting<T> setting) {
    return context().valueOf(setting);
  }

  /** Returns the problem. */
  protected final Problem problem() {
    return context().problem();
  }

  /** Returns the run's progress. */
  protected final Progress progress() {
    return context().progress();
  }

  /** Returns the run's seeded generator. Draw from no other, or the run will not repeat. */
  protected final RandomGenerator random() {
    return context().random();
  }

  private Context context() {
    Context run = context;
    if (run == null) {
      throw new IllegalStateException("The run has not begun; read settings later than this");
    }
    return run;
  }
}
