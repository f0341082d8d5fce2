package dev.taut.ui.run.whatif;

import dev.taut.engine.BadInput;
import dev.taut.engine.problem.ProblemText;
import dev.taut.engine.problem.Trial;
import dev.taut.engine.result.Sheet;
import dev.taut.engine.result.Status;
import dev.taut.model.flat.FlatProblem;
import dev.taut.model.text.Finding;
import dev.taut.model.unroll.Analysis;
import dev.taut.ui.run.CurrentTexts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;

/** Works out designs in the background. Of the requests that pile up, only the last is served. */
final class Bench {
  /**
   * A problem, and values for it.
   *
   * @param stored the text to use if the file is gone
   * @param start the values of a run's design, by name
   * @param changes the user's own, which come first
   */
  record Request(
      Path file,
      Optional<ProblemText> stored,
      Map<String, Double> start,
      Map<String, Double> changes) {}

  sealed interface Answer {}

  record Unusable(String reason) implements Answer {}

  /** The problem is the same object for as long as its text is the same. */
  record Worked(
      FlatProblem problem, String title, Sheet design, double startObjective, String failure)
      implements Answer {}

  private final Display display;
  private final Consumer<Answer> receiver;
  private final Job job =
      Job.createSystem("Working out a design", (ICoreRunnable) monitor -> serve());
  private final AtomicReference<@Nullable Request> due = new AtomicReference<>();
  private @Nullable Request served;
  private @Nullable ProblemText text;
  private @Nullable Analysis analysis;

  Bench(Display display, Consumer<Answer> receiver) {
    this.display = display;
    this.receiver = receiver;
    job.setPriority(Job.INTERACTIVE);
  }

  /** There is no answer if neither the request nor the problem's text has changed. */
  void ask(Request request) {
    due.set(request);
    job.schedule();
  }

  private void serve() {
    Request request = due.getAndSet(null);
    if (request == null) {
      return;
    }
    try {
      ProblemText current = textOf(request);
      Analysis known = analysis;
      if (known == null || !Objects.equals(current, text)) {
        served = null;
        known = current.analyse();
        analysis = known;
        text = current;
      }
      if (!Objects.equals(request, served)) {
        served = request;
        deliver(answer(request, known));
      }
    } catch (BadInput e) {
      served = null;
      deliver(new Unusable(String.valueOf(e.getMessage())));
    }
  }

  private static ProblemText textOf(Request request) throws BadInput {
    Optional<ProblemText> stored = request.stored();
    if (stored.isPresent() && !Files.exists(request.file())) {
      return stored.get();
    }
    return new ProblemText(
        String.valueOf(request.file().getFileName()),
        CurrentTexts.of(request.file()),
        stored.map(ProblemText::parameters).orElse(Map.of()));
  }

  private static Answer answer(Request request, Analysis analysis) {
    String name = String.valueOf(request.file().getFileName());
    if (analysis.problem().isEmpty()) {
      Finding first =
          analysis.findings().stream().filter(Finding::isError).findFirst().orElseThrow();
      return new Unusable(
          name
              + " has errors, so nothing can be worked out. Your values are kept.\n\nLine "
              + first.line()
              + ": "
              + first.message());
    }
    FlatProblem problem = analysis.problem().get();
    Map<String, Double> values = new HashMap<>(request.start());
    values.putAll(request.changes());
    Trial trial = Trial.of(problem, values);
    Sheet design = trial.sheet();
    double start =
        request.changes().isEmpty()
            ? design.objective().value()
            : Trial.of(problem, request.start()).sheet().objective().value();
    return new Worked(
        problem,
        problem.title().isBlank() ? name : problem.title(),
        design,
        start,
        design.status() == Status.FAILED ? trial.failure() : "");
  }

  private void deliver(Answer answer) {
    if (!display.isDisposed()) {
      display.asyncExec(() -> receiver.accept(answer));
    }
  }
}
