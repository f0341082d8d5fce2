package dev.taut.ui.editor.pages;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.editors.text.TextEditorActionContributor;
import org.eclipse.ui.part.MultiPageEditorActionBarContributor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;

/** Gives the Edit menu and the status line to the page in front. */
@NonNullByDefault({})
public final class TwoPageActionBars extends MultiPageEditorActionBarContributor {
  private final TextEditorActionContributor text = new TextEditorActionContributor();
  private Optional<FrontPage> front = Optional.empty();

  @Override
  public void init(IActionBars bars, IWorkbenchPage page) {
    super.init(bars, page);
    text.init(bars, page);
  }

  @Override
  public void setActiveEditor(IEditorPart part) {
    front = part instanceof TwoPageEditor editor ? editor.front() : Optional.empty();
    super.setActiveEditor(part);
  }

  @Override
  public void setActivePage(IEditorPart sourcePage) {
    text.setActiveEditor(sourcePage);
    if (sourcePage == null) {
      front.ifPresent(
          page -> page.globalActions().forEach(getActionBars()::setGlobalActionHandler));
    }
    // The caret's line and column mean nothing on a front page.
    IStatusLineManager status = getActionBars().getStatusLineManager();
    for (IContributionItem field : status.getItems()) {
      // The field of incremental find shows itself when it has something to say.
      field.setVisible(
          sourcePage != null
              && !ITextEditorActionConstants.STATUS_CATEGORY_FIND_FIELD.equals(field.getId()));
    }
    status.markDirty();
    getActionBars().updateActionBars();
  }

  @Override
  public void dispose() {
    text.dispose();
    super.dispose();
  }
}
