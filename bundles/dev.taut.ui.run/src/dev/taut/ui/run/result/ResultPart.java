package dev.taut.ui.run.result;

import dev.taut.ui.Editors;
import dev.taut.ui.run.RunJob;
import dev.taut.ui.run.RunState;
import dev.taut.ui.run.Runs;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.util.Throttler;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchWindow;

/** The Result view, which follows the latest run. */
public final class ResultPart {
  private static final Duration FRAME = Duration.ofMillis(100);

  private final Composite parent;
  private final Runs runs;
  private final IWorkbenchWindow window;
  private final ResultPage page;
  private Optional<RunState> shown = Optional.empty();

  @Inject
  public ResultPart(Composite parent, Runs runs, IWorkbenchWindow window) {
    this.parent = parent;
    this.runs = runs;
    this.window = window;
    page = new ResultPage(parent, () -> runs.latest().ifPresent(RunJob::stop), this::goToLine);
    page.showNotice("No result yet", "Open a problem and press Run.", false);
    Runnable listener = new Throttler(parent.getDisplay(), FRAME, this::refresh)::throttledExec;
    runs.addListener(listener);
    parent.addDisposeListener(event -> runs.removeListener(listener));
    refresh();
  }

  @Focus
  void focus() {
    page.focus();
  }

  private void refresh() {
    if (!parent.isDisposed()) {
      runs.latest().ifPresent(job -> show(job.origin().getName(), job.state()));
    }
  }

  private void show(String file, RunState state) {
    // A run that was replaced still reports, which must not reset the tables.
    if (shown.filter(before -> before == state).isPresent()) {
      return;
    }
    shown = Optional.of(state);
    if (state instanceof RunState.Searching searching) {
      page.showSearch(searching.problem(), searching.snapshot());
    } else if (state instanceof RunState.Finished finished) {
      page.showResult(finished.problem(), finished.result());
    } else if (state instanceof RunState.Refused refused) {
      page.showNotice(file, refused.reason(), true);
    } else {
      page.showNotice(file, "Compiling…", false);
    }
  }

  private void goToLine(int line) {
    runs.latest()
        .flatMap(job -> Editors.open(window.getActivePage(), job.origin()))
        .ifPresent(editor -> Editors.selectLine(editor, line));
  }
}
