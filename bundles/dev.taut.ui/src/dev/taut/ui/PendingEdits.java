package dev.taut.ui;

/** What an editor adapts to if it may hold typing that is not yet in its document. */
public interface PendingEdits {
  /**
   * Writes that typing to the document. Call it in the UI thread, before reading the text.
   *
   * @return false if the typing is refused, in which case the editor shows why
   */
  boolean commit();
}
