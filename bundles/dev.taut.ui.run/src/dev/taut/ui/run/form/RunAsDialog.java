package dev.taut.ui.run.form;

import java.util.Optional;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;

/** Asks how to run a problem. */
public final class RunAsDialog {
  private RunAsDialog() {}

  /** Returns nothing if the problem is not to be run. */
  public static Optional<RunChoice> ask(Shell shell, IEditorInput problem) {
    return Optional.of(RememberedChoices.of(problem));
  }
}
