package dev.taut.ui.run.form;

import org.eclipse.ui.IEditorInput;

/** How each problem was last run. */
public final class RememberedChoices {
  private RememberedChoices() {}

  public static RunChoice of(IEditorInput problem) {
    return RunChoice.DEFAULT;
  }
}
