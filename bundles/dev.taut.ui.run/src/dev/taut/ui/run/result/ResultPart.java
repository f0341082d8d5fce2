package dev.taut.ui.run.result;

import dev.taut.ui.run.RunEntry;
import dev.taut.ui.run.RunState;
import dev.taut.ui.run.Runs;
import dev.taut.ui.run.Viewpoint;
import dev.taut.ui.run.views.Deck;
import dev.taut.ui.run.views.Follower;
import jakarta.inject.Inject;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchWindow;

/** The Result view, which shows the run or the study that is being looked at. */
public final class ResultPart {
  private static final int BREATH_MILLIS = 20;

  private final Runs runs;
  private final Deck deck;
  private final ProgressPage progress;
  private final ResultPage result;
  private final StudyPage study;

  @Inject
  public ResultPart(Composite parent, Runs runs, IWorkbenchWindow window) {
    this.runs = runs;
    deck = new Deck(parent, "result");
    progress = new ProgressPage(deck.cards());
    result = new ResultPage(deck.cards(), runs, window);
    study = new StudyPage(deck.cards(), runs, window);
    Follower.follow(parent, runs, this::refresh);
  }

  @Focus
  void focus() {
    deck.focus();
  }

  private void refresh() {
    Viewpoint viewpoint = runs.viewpoint();
    viewpoint
        .entry()
        .ifPresentOrElse(
            entry -> show(entry, viewpoint),
            () ->
                deck.say(
                    "Open a problem and press Run, or pick a stored result in the Runs view."));
  }

  private void show(RunEntry entry, Viewpoint viewpoint) {
    RunState state = entry.state();
    if (state instanceof RunState.Solved solved) {
      raise(result.control(), result.show(entry, solved.run(), viewpoint));
    } else if (state instanceof RunState.Compared compared) {
      raise(study.control(), study.show(entry, compared));
    } else {
      deck.raise(progress.control());
      progress.show(entry, state);
    }
  }

  /** Filling, laying out and painting a page are each slow, so the user's input comes between. */
  private void raise(Control page, boolean wasJustFilled) {
    if (wasJustFilled && !page.getVisible()) {
      page.getDisplay()
          .timerExec(
              BREATH_MILLIS,
              () -> {
                if (!page.isDisposed()) {
                  refresh();
                }
              });
    } else {
      deck.raise(page);
    }
  }
}
