package dev.taut.ui.editor;

import dev.taut.model.edit.Row;
import dev.taut.ui.Ids;
import dev.taut.ui.PendingEdits;
import dev.taut.ui.editor.design.DesignPage;
import dev.taut.ui.editor.source.SourcePage;
import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.part.MultiPageEditorSite;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/**
 * The two pages. The Source page owns the document, and with it saving and the undo history. The
 * Design page shows that document's model, and edits by changing the text.
 */
public final class ProblemEditor extends MultiPageEditorPart {
  private static final int DESIGN = 0;
  private static final int SOURCE = 1;
  private static final String LAST_PAGE = "lastPage";

  private final IEclipsePreferences memory = InstanceScope.INSTANCE.getNode("dev.taut.ui.editor");
  private final LiveModel model = new LiveModel();
  private final SourcePage source = new SourcePage(model, () -> turnTo(SOURCE));
  private @Nullable DesignPage design;
  private boolean turningByItself;

  @Override
  protected void createPages() {
    DesignPage tables =
        new DesignPage(getContainer(), model, source, () -> firePropertyChange(PROP_DIRTY));
    design = tables;
    setPageText(addPage(tables), "Design");
    try {
      setPageText(addPage(source, getEditorInput()), "Source");
    } catch (PartInitException e) {
      throw new IllegalStateException("Cannot open " + getEditorInput().getName(), e);
    }
    adoptInput();
    // Only the Source page can say why a file could not be read.
    turnTo(source.isUnreadable() || memory.getInt(LAST_PAGE, DESIGN) == SOURCE ? SOURCE : DESIGN);
  }

  @Override
  @NonNullByDefault({})
  protected IEditorSite createSite(IEditorPart page) {
    return new MultiPageEditorSite(this, page) {
      @Override
      public String getId() {
        return Ids.EDITOR; // The navigation history reopens an editor by this.
      }
    };
  }

  @Override
  protected void pageChange(int page) {
    commit();
    super.pageChange(page);
    if (!turningByItself) {
      memory.putInt(LAST_PAGE, page);
      if (page == DESIGN) {
        design().followCaret();
      }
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
    DesignPage tables = design;
    return super.isDirty() || tables != null && tables.hasTyping();
  }

  /** Typing that its cell refuses is not saved, so the editor must not close after this. */
  @Override
  @NonNullByDefault({})
  public void doSave(IProgressMonitor monitor) {
    boolean complete = commitOrShow();
    source.doSave(monitor);
    if (!complete && monitor != null) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    commitOrShow();
    source.doSaveAs();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    if (type == ITextEditor.class || type == AbstractTextEditor.class) {
      return type.cast(source);
    } else if (type == IGotoMarker.class) {
      return source.getAdapter(type);
    } else if (type == PendingEdits.class) {
      return type.cast((PendingEdits) this::commitOrShow);
    } else if (type == IContentOutlinePage.class) {
      return type.cast(new Outline(model, this::reveal));
    }
    return super.getAdapter(type);
  }

  @Override
  public void dispose() {
    model.dispose();
    super.dispose();
  }

  DesignPage design() {
    return Objects.requireNonNull(design);
  }

  private boolean commit() {
    DesignPage tables = design;
    return tables == null || tables.isDisposed() || tables.commit();
  }

  private boolean commitOrShow() {
    boolean complete = commit();
    if (!complete) {
      turnTo(DESIGN);
    }
    return complete;
  }

  private void reveal(Row row) {
    if (getActivePage() == DESIGN) {
      design().select(row);
    } else {
      source.reveal(row);
    }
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
    IEditorInput input = source.getEditorInput();
    setInput(input);
    setPartName(input.getName());
    setTitleToolTip(input.getToolTipText());
  }
}
