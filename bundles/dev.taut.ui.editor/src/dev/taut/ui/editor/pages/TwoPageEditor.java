package dev.taut.ui.editor.pages;

import dev.taut.ui.PendingEdits;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.part.MultiPageEditorSite;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.eclipse.ui.texteditor.ITextEditor;

/** A text, and a page in front that edits it. The text's page owns saving and the undo history. */
public abstract class TwoPageEditor extends MultiPageEditorPart {
  private static final int FRONT = 0;
  private static final int SOURCE = 1;

  private final IEclipsePreferences lastPages =
      InstanceScope.INSTANCE.getNode("dev.taut.ui.editor");
  private final String frontTitle;
  private @Nullable FrontPage front;
  private boolean turningByItself;

  protected TwoPageEditor(String frontTitle) {
    this.frontTitle = frontTitle;
  }

  /** Returns the same page each time. */
  protected abstract TextPage source();

  protected abstract FrontPage createFront(Composite parent);

  @Override
  protected void createPages() {
    FrontPage page = createFront(getContainer());
    front = page;
    setPageText(addPage(page.control()), frontTitle);
    source().whenRevealing(() -> turnTo(SOURCE));
    try {
      setPageText(addPage(source(), getEditorInput()), "Source");
    } catch (PartInitException e) {
      throw new IllegalStateException("Cannot open " + getEditorInput().getName(), e);
    }
    adoptInput();
    // Only the Source page can say why a file could not be read.
    turnTo(source().isUnreadable() ? SOURCE : lastPages.getInt(getSite().getId(), FRONT));
  }

  @Override
  @NonNullByDefault({})
  protected IEditorSite createSite(IEditorPart page) {
    return new MultiPageEditorSite(this, page) {
      @Override
      public String getId() {
        // The navigation history reopens an editor by this.
        return getMultiPageEditor().getSite().getId();
      }
    };
  }

  @Override
  protected void pageChange(int page) {
    front().ifPresent(FrontPage::commit);
    super.pageChange(page);
    if (!turningByItself) {
      lastPages.putInt(getSite().getId(), page);
      front().filter(any -> page == FRONT).ifPresent(FrontPage::turnedTo);
    }
  }

  @Override
  protected void handlePropertyChange(int property) {
    if (property == PROP_INPUT || property == PROP_TITLE) {
      adoptInput();
    }
    super.handlePropertyChange(property);
  }

  @Override
  public boolean isDirty() {
    return super.isDirty() || front().filter(FrontPage::hasTyping).isPresent();
  }

  /** Typing that is refused is not saved, so the editor must not close after this. */
  @Override
  @NonNullByDefault({})
  public void doSave(IProgressMonitor monitor) {
    boolean complete = commitOrShow();
    source().doSave(monitor);
    if (!complete && monitor != null) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    commitOrShow();
    source().doSaveAs();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    if (type == ITextEditor.class || type == AbstractTextEditor.class) {
      return type.cast(source());
    } else if (type == IGotoMarker.class) {
      return source().getAdapter(type);
    } else if (type == PendingEdits.class) {
      return type.cast((PendingEdits) this::commitOrShow);
    }
    return super.getAdapter(type);
  }

  /** To be called when the front page's {@link FrontPage#hasTyping} may have changed. */
  protected final void typingChanged() {
    firePropertyChange(PROP_DIRTY);
  }

  final Optional<FrontPage> front() {
    return Optional.ofNullable(front).filter(page -> !page.control().isDisposed());
  }

  private boolean commitOrShow() {
    boolean complete = front().map(FrontPage::commit).orElse(true);
    if (!complete) {
      turnTo(FRONT);
    }
    return complete;
  }

  /** A page that the user did not choose is not remembered. */
  private void turnTo(int page) {
    if (page < getPageCount() && page != getActivePage()) {
      turningByItself = true;
      setActivePage(page);
      turningByItself = false;
    }
  }

  /** The file may have been renamed, moved or saved under another name. */
  private void adoptInput() {
    IEditorInput input = source().getEditorInput();
    setInput(input);
    setPartName(input.getName());
    setTitleToolTip(input.getToolTipText());
  }
}
