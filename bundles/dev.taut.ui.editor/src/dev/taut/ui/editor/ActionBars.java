package dev.taut.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.editors.text.TextEditorActionContributor;
import org.eclipse.ui.part.MultiPageEditorActionBarContributor;

/** Gives the Edit menu and the status line to the page in front. */
@NonNullByDefault({})
public final class ActionBars extends MultiPageEditorActionBarContributor {
  private final TextEditorActionContributor text = new TextEditorActionContributor();
  private ProblemEditor editor;

  @Override
  public void init(IActionBars bars, IWorkbenchPage page) {
    super.init(bars, page);
    text.init(bars, page);
  }

  @Override
  public void setActiveEditor(IEditorPart part) {
    editor = part instanceof ProblemEditor problem ? problem : null;
    super.setActiveEditor(part);
  }

  @Override
  public void setActivePage(IEditorPart sourcePage) {
    text.setActiveEditor(sourcePage);
    if (sourcePage == null && editor != null) {
      editor.design().globalActions().forEach(getActionBars()::setGlobalActionHandler);
    }
    getActionBars().updateActionBars();
  }

  @Override
  public void dispose() {
    text.dispose();
    super.dispose();
  }
}
