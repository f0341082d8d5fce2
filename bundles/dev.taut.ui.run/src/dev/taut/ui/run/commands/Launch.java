package dev.taut.ui.run.commands;

import dev.taut.ui.Editors;
import dev.taut.ui.Failures;
import dev.taut.ui.Ids;
import dev.taut.ui.PendingEdits;
import dev.taut.ui.run.Places;
import dev.taut.ui.run.Runs;
import dev.taut.ui.run.form.RememberedChoices;
import dev.taut.ui.run.form.RunChoice;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISaveableFilter;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;

/** Starts a problem or a study, and brings its result into sight. */
public final class Launch {
  private Launch() {}

  /** Runs a file as it was last run. A problem is taken from its editor, saved or not. */
  public static void asBefore(IWorkbenchPage page, Path file) {
    if (file.toString().endsWith(Ids.STUDY_SUFFIX)) {
      study(page, file);
    } else {
      problem(page, file, RememberedChoices.of(Places.inputOf(file)));
    }
  }

  static void problem(IWorkbenchPage page, Path file, RunChoice choice) {
    commitTyping(page);
    Display display = page.getWorkbenchWindow().getShell().getDisplay();
    Runs.ofWorkbench()
        .solve(
            file,
            choice,
            error ->
                display.asyncExec(
                    () ->
                        Editors.open(page, Places.inputOf(file))
                            .ifPresent(editor -> Editors.select(editor, error.span()))));
    // Whoever is watching the charts wants to go on watching them.
    IViewPart charts = page.findView(Ids.CHARTS_VIEW);
    if (charts == null || !page.isPartVisible(charts)) {
      showResult(page);
    }
  }

  /** Returns the selected file, or else the active editor's. The user is told if there is none. */
  static Optional<Path> subjectOf(ExecutionEvent event) {
    Optional<Path> selected =
        HandlerUtil.getCurrentStructuredSelection(event).getFirstElement() instanceof IFile file
            ? Places.of(file)
            : Optional.empty();
    Optional<Path> subject =
        selected
            .filter(Launch::isRunnable)
            .or(
                () ->
                    Optional.ofNullable(HandlerUtil.getActiveEditor(event))
                        .flatMap(editor -> Places.of(editor.getEditorInput()))
                        .filter(Launch::isRunnable));
    if (subject.isEmpty()) {
      MessageDialog.openInformation(
          HandlerUtil.getActiveShell(event),
          "Nothing to Run",
          "Open or select a problem or a study first. Help > Welcome has examples.");
    }
    return subject;
  }

  /** Brings the Result view to the front, and leaves the focus where it is. */
  public static void showResult(IWorkbenchPage page) {
    try {
      page.bringToTop(page.showView(Ids.RESULT_VIEW, null, IWorkbenchPage.VIEW_VISIBLE));
    } catch (PartInitException e) {
      Failures.show("Cannot show the Result view.", e);
    }
  }

  static void commitTyping(IWorkbenchPage page) {
    PendingEdits pending = Adapters.adapt(page.getActiveEditor(), PendingEdits.class);
    if (pending != null) {
      pending.commit();
    }
  }

  /** A study reads its problems from disk, so unsaved ones are offered for saving first. */
  private static void study(IWorkbenchPage page, Path file) {
    commitTyping(page);
    ISaveableFilter problems =
        (saveable, parts) ->
            Arrays.stream(parts)
                .anyMatch(
                    part ->
                        part instanceof IEditorPart editor
                            && editor.getEditorInput().getName().endsWith(Ids.PROBLEM_SUFFIX));
    IWorkbenchWindow window = page.getWorkbenchWindow();
    if (window.getWorkbench().saveAll(window, window, problems, true)) {
      Runs.ofWorkbench().compare(file);
      showResult(page);
    }
  }

  private static boolean isRunnable(Path file) {
    return file.toString().endsWith(Ids.PROBLEM_SUFFIX)
        || file.toString().endsWith(Ids.STUDY_SUFFIX);
  }
}
