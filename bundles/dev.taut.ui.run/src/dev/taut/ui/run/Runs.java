package dev.taut.ui.run;

import dev.taut.engine.problem.ProblemText;
import dev.taut.model.text.Finding;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.ui.IEditorInput;

/** Holds the workbench's run, which outlives any view of it. */
@Creatable
@Singleton
public final class Runs {
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private volatile Optional<RunJob> latest = Optional.empty();

  public Optional<RunJob> latest() {
    return latest;
  }

  /** Any thread may call the listener, when a run starts or its state changes. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  /** Stops the run before, whose result could no longer be seen. */
  void start(IEditorInput origin, ProblemText source, Consumer<Finding> onFirstError) {
    latest.ifPresent(RunJob::stop);
    RunJob job = new RunJob(origin, source, this::announce, onFirstError);
    latest = Optional.of(job);
    announce();
    job.schedule();
  }

  private void announce() {
    listeners.forEach(Runnable::run);
  }
}
