package dev.taut.ui.run;

import dev.taut.engine.problem.ProblemText;
import dev.taut.model.text.Finding;
import dev.taut.ui.Editors;
import dev.taut.ui.Failures;
import dev.taut.ui.Ids;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;

/** The Run command. It takes the text in the editor, so nothing has to be saved first. */
public final class RunHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    Optional<IEditorInput> problem = problemOf(event);
    if (problem.isPresent()) {
      Editors.open(window.getActivePage(), problem.get()).ifPresent(RunHandler::run);
    } else {
      MessageDialog.openInformation(
          window.getShell(),
          "Nothing to Run",
          "Open or select a .taut file first, or pick one from Help > Examples.");
    }
    return null;
  }

  private static Optional<IEditorInput> problemOf(ExecutionEvent event) {
    if (HandlerUtil.getCurrentStructuredSelection(event).getFirstElement() instanceof IFile file
        && file.getName().endsWith(Ids.PROBLEM_SUFFIX)) {
      return Optional.of(new FileEditorInput(file));
    }
    return Optional.ofNullable(HandlerUtil.getActiveEditorInput(event))
        .filter(input -> input.getName().endsWith(Ids.PROBLEM_SUFFIX));
  }

  private static void run(ITextEditor editor) {
    IWorkbenchPage page = editor.getSite().getPage();
    IEditorInput origin = editor.getEditorInput();
    ProblemText source =
        new ProblemText(origin.getName(), Editors.documentOf(editor).get(), Map.of());
    IEclipseContext context =
        page.getWorkbenchWindow().getWorkbench().getService(IEclipseContext.class);
    ContextInjectionFactory.make(Runs.class, context)
        .start(origin, source, error -> leadTo(error, page, origin));
    try {
      page.showView(Ids.RESULT_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException e) {
      Failures.show("Cannot show the Result view.", e);
    }
  }

  private static void leadTo(Finding error, IWorkbenchPage page, IEditorInput origin) {
    page.getWorkbenchWindow()
        .getWorkbench()
        .getDisplay()
        .asyncExec(
            () ->
                Editors.open(page, origin)
                    .ifPresent(editor -> Editors.select(editor, error.span())));
  }
}
