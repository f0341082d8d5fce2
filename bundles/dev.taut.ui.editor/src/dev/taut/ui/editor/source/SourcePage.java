package dev.taut.ui.editor.source;

import dev.taut.model.edit.Change;
import dev.taut.model.edit.Refusal;
import dev.taut.model.edit.Row;
import dev.taut.model.text.Source;
import dev.taut.ui.Colour;
import dev.taut.ui.Editors;
import dev.taut.ui.Widgets;
import dev.taut.ui.editor.LiveModel;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.MatchingCharacterPainter;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.part.MultiPageEditorSite;
import org.eclipse.ui.texteditor.IDocumentProviderExtension;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;

/** The text of a problem. It owns the document, which the tables change through it. */
public final class SourcePage extends TextEditor {
  /** Above this many changes at once, the text is drawn only when they are all made. */
  private static final int MANY_CHANGES = 20;

  private final LiveModel model;
  private final Runnable comeToFront;
  private final SourceCommands commands;
  private boolean restoring;

  public SourcePage(LiveModel model, Runnable comeToFront) {
    this.model = model;
    this.comeToFront = comeToFront;
    this.commands = new SourceCommands(this, model);
    setSourceViewerConfiguration(new Configuration(getPreferenceStore(), model, commands));
    model.listen(snapshot -> Squiggles.show(snapshot, getSourceViewer()));
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    ISourceViewer viewer = getSourceViewer();
    Widgets.identify(viewer.getTextWidget(), "source");
    MatchingCharacterPainter brackets =
        new MatchingCharacterPainter(
            viewer,
            new DefaultCharacterPairMatcher(
                "()[]{}".toCharArray(), IDocumentExtension3.DEFAULT_PARTITIONING, true));
    brackets.setColor(Colour.NUMBER.get());
    ((ITextViewerExtension2) viewer).addPainter(brackets);
  }

  public boolean isUnreadable() {
    return getDocumentProvider() instanceof IDocumentProviderExtension provider
        && isErrorStatus(provider.getStatus(getEditorInput()));
  }

  /** Makes the changes as one step of the undo history. */
  public void apply(List<Change> changes) throws Refusal {
    if (changes.isEmpty()) {
      return;
    }
    requireEditable();
    IRewriteTarget target = ((ITextViewerExtension) getSourceViewer()).getRewriteTarget();
    boolean many = changes.size() > MANY_CHANGES;
    if (many) {
      target.setRedraw(false);
    }
    target.beginCompoundChange();
    try {
      for (Change change : changes) {
        target.getDocument().replace(change.span().start(), change.span().length(), change.text());
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("The changes were made for another text", e);
    } finally {
      target.endCompoundChange();
      model.hurry();
      if (many) {
        target.setRedraw(true);
      }
    }
  }

  /** For a read-only file, this offers to make it writable. */
  public void requireEditable() throws Refusal {
    if (!validateEditorInputState() || !isEditable()) {
      throw new Refusal("This problem is read-only. Use File > Save As to edit a copy.");
    }
  }

  /** Performs an {@link ITextOperationTarget} operation, if there is anything to do. */
  public void perform(int operation) {
    ITextOperationTarget target = getSourceViewer().getTextOperationTarget();
    if (target.canDoOperation(operation)) {
      target.doOperation(operation);
    }
  }

  public int caret() {
    return getSourceViewer().getSelectedRange().x;
  }

  public void reveal(Row row) {
    Source source = model.current().source();
    Editors.select(
        this, source.statementAt(row.span().start()).flatMap(source::markOf).orElse(row.span()));
  }

  public void find() {
    comeToFront.run();
    getAction(ITextEditorActionConstants.FIND).run();
  }

  @Override
  protected void selectAndReveal(int start, int length, int revealStart, int revealLength) {
    if (!restoring) {
      comeToFront.run();
    }
    super.selectAndReveal(start, length, revealStart, revealLength);
  }

  /**
   * A file that is reloaded or moved gets its selection back, which is no reason to turn the page.
   */
  @Override
  protected void restoreSelection() {
    restoring = true;
    super.restoreSelection();
    restoring = false;
  }

  /** The workbench knows only the editor that this is a page of. */
  @Override
  public void close(boolean save) {
    if (getSite() instanceof MultiPageEditorSite site) {
      IWorkbenchPage page = site.getPage();
      enableSanityChecking(false);
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(() -> page.closeEditor(site.getMultiPageEditor(), save));
    }
  }

  @Override
  @NonNullByDefault({})
  protected void doSetInput(IEditorInput input) throws CoreException {
    super.doSetInput(input);
    IDocument document = getDocumentProvider().getDocument(input);
    if (document != null) {
      model.follow(document);
    }
  }

  @Override
  protected void initializeKeyBindingScopes() {
    setKeyBindingScopes(new String[] {"dev.taut.ui.editor.source"});
  }

  @Override
  protected void createActions() {
    super.createActions();
    commands.actions().forEach(action -> setAction(action.getActionDefinitionId(), action));
  }

  @Override
  @NonNullByDefault({})
  protected void editorContextMenuAboutToShow(IMenuManager menu) {
    super.editorContextMenuAboutToShow(menu);
    commands
        .actions()
        .forEach(action -> menu.appendToGroup(ITextEditorActionConstants.GROUP_EDIT, action));
  }
}
