package dev.taut.ui.editor.pages;

import java.util.Map;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Control;

/** The page beside the text. It holds nothing but typing that has not reached the text yet. */
public interface FrontPage {
  Control control();

  boolean hasTyping();

  /** Writes the typing to the text, and returns false if it is refused. */
  boolean commit();

  /** Returns the actions for the Edit menu, by their ids. */
  Map<String, IAction> globalActions();

  /** Tells that the user has turned to this page. */
  void turnedTo();
}
