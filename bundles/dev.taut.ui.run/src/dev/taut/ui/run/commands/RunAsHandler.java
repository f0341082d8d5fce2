package dev.taut.ui.run.commands;

import dev.taut.ui.Ids;
import dev.taut.ui.run.Places;
import dev.taut.ui.run.form.RunAsDialog;
import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** The Run As command. */
public final class RunAsHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    Launch.subjectOf(event).ifPresent(file -> ask(window, file));
    return null;
  }

  private static void ask(IWorkbenchWindow window, Path file) {
    if (file.toString().endsWith(Ids.STUDY_SUFFIX)) {
      MessageDialog.openInformation(
          window.getShell(),
          "Run As",
          "A study names its own methods and budget. Change them in its editor, and press Run.");
      return;
    }
    if (!Launch.commitTyping(window.getActivePage(), file)) {
      return;
    }
    RunAsDialog.ask(window.getShell(), Places.inputOf(file))
        .ifPresent(choice -> Launch.problem(window.getActivePage(), file, choice));
  }
}
