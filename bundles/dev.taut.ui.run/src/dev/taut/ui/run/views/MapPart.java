package dev.taut.ui.run.views;

import dev.taut.engine.BadInput;
import dev.taut.engine.problem.CompiledProblem;
import dev.taut.engine.problem.ProblemText;
import dev.taut.engine.result.Result;
import dev.taut.engine.result.Sheet;
import dev.taut.ui.run.RunEntry;
import dev.taut.ui.run.RunState;
import dev.taut.ui.run.Runs;
import dev.taut.ui.run.Viewpoint;
import dev.taut.ui.run.chart.MapPane;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;

/** The Map view, which cuts through the design being looked at. */
public final class MapPart {
  private final Runs runs;
  private final Display display;
  private final Deck deck;
  private final MapPane map;
  private @Nullable Sheet shown;

  @Inject
  public MapPart(Composite parent, Runs runs) {
    this.runs = runs;
    display = parent.getDisplay();
    deck = new Deck(parent, "map");
    map = new MapPane(deck.cards());
    Follower.follow(parent, runs, this::refresh);
  }

  @Focus
  void focus() {
    deck.focus();
  }

  private void refresh() {
    Viewpoint viewpoint = runs.viewpoint();
    if (viewpoint.entry().map(RunEntry::state).orElseGet(RunState.Preparing::new)
        instanceof RunState.Solved solved) {
      Result result = viewpoint.resultIn(solved.run());
      Optional<Sheet> design = viewpoint.designIn(result);
      if (result.simulations().isPresent()) {
        showNone(
            "There is no map of a problem with simulations, since each of its thousands of points would take a run of the program.");
        return;
      }
      if (design.isPresent()) {
        ProblemText stored = solved.run().problem();
        show(
            new ProblemText(
                viewpoint.entry().orElseThrow().source().toString(),
                stored.text(),
                stored.parameters()),
            design.get(),
            result.optima());
        return;
      }
    }
    showNone("When a run has found a design, this shows the objective and the limits around it.");
  }

  private void showNone(String reason) {
    shown = null;
    map.clear();
    deck.say(reason);
  }

  private void show(ProblemText source, Sheet design, List<Sheet> optima) {
    if (design == shown) {
      return;
    }
    shown = design;
    map.clear();
    Job.createSystem(
            "Compiling for the map",
            (ICoreRunnable)
                monitor -> {
                  try {
                    CompiledProblem problem = CompiledProblem.of(source);
                    ifStillWanted(
                        design,
                        () -> {
                          deck.raise(map);
                          map.show(problem, design, optima);
                        });
                  } catch (BadInput e) {
                    ifStillWanted(
                        design,
                        () ->
                            deck.say(
                                "There is no map, since this result's problem cannot be compiled here.\n\n"
                                    + e.getMessage()));
                  }
                })
        .schedule();
  }

  private void ifStillWanted(Sheet design, Runnable deed) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!map.isDisposed() && design == shown) {
              deed.run();
            }
          });
    }
  }
}
