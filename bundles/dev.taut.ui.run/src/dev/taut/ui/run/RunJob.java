package dev.taut.ui.run;

import dev.taut.engine.BadInput;
import dev.taut.engine.method.Extensions;
import dev.taut.engine.method.Solver;
import dev.taut.engine.problem.CompiledProblem;
import dev.taut.engine.problem.ProblemText;
import dev.taut.engine.result.Result;
import dev.taut.engine.run.Budget;
import dev.taut.engine.run.Run;
import dev.taut.engine.run.Snapshot;
import dev.taut.engine.run.Task;
import dev.taut.model.text.Finding;
import dev.taut.model.text.Numbers;
import dev.taut.report.Wording;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorInput;

/** Solves a problem as {@code taut solve} does without options. */
public final class RunJob extends Job {
  private static final long SEED = 1;
  private static final long POLL_MILLIS = 100;

  private final IEditorInput origin;
  private final ProblemText source;
  private final Runnable onChange;
  private final Consumer<Finding> onFirstError;
  private volatile RunState state = new RunState.Preparing();
  private volatile boolean stopping;

  /** The job's own thread calls both listeners. */
  RunJob(
      IEditorInput origin, ProblemText source, Runnable onChange, Consumer<Finding> onFirstError) {
    super("Running " + source.fileName());
    this.origin = origin;
    this.source = source;
    this.onChange = onChange;
    this.onFirstError = onFirstError;
  }

  /** Returns where the problem's text came from. */
  public IEditorInput origin() {
    return origin;
  }

  public RunState state() {
    return state;
  }

  /** Ends the run with its best design. Unlike cancel(), this lets a waiting job report too. */
  public void stop() {
    stopping = true;
  }

  @Override
  @NonNullByDefault({})
  protected IStatus run(IProgressMonitor monitor) {
    // An algorithm that decides for itself when to stop has no share done to report.
    monitor.beginTask("", IProgressMonitor.UNKNOWN);
    try {
      CompiledProblem problem = compile();
      Task task = new Task(problem, Solver.byDefault(Extensions.installed()), Budget.DEFAULT);
      enter(new RunState.Finished(problem, follow(new Run(task, SEED), monitor)));
    } catch (BadInput e) {
      enter(new RunState.Refused(String.valueOf(e.getMessage())));
    } catch (ExecutionException | InterruptedException | RuntimeException e) {
      enter(new RunState.Refused("The run broke off through a fault in Taut."));
      return Status.error("The run of " + source.fileName() + " broke off.", e);
    }
    return Status.OK_STATUS;
  }

  private CompiledProblem compile() throws BadInput {
    try {
      return CompiledProblem.of(source);
    } catch (BadInput e) {
      List<Finding> errors = source.analyse().findings().stream().filter(Finding::isError).toList();
      Finding first = errors.stream().findFirst().orElseThrow(() -> e);
      onFirstError.accept(first);
      throw new BadInput(
          "Cannot run: this problem has "
              + Numbers.count(errors.size(), "error")
              + ".\n\nLine "
              + first.line()
              + ": "
              + first.message());
    }
  }

  /** The search has a thread of its own, so that this one is free to report and to cancel. */
  private Result follow(Run run, IProgressMonitor monitor)
      throws ExecutionException, InterruptedException {
    // One processor is left for the window.
    int threads = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
    FutureTask<Result> search = new FutureTask<>(() -> run.execute(threads));
    Thread thread = new Thread(search, getName());
    thread.setDaemon(true);
    thread.start();
    try {
      while (true) {
        if (stopping || monitor.isCanceled()) {
          run.cancel();
        }
        try {
          return search.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillSearching) {
          Snapshot snapshot = run.snapshot();
          monitor.subTask(Wording.progress(snapshot));
          enter(new RunState.Searching(run.task().problem(), snapshot));
        }
      }
    } finally {
      run.cancel();
    }
  }

  private void enter(RunState next) {
    if (!next.equals(state)) {
      state = next;
      onChange.run();
    }
  }
}
