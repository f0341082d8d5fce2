package dev.taut.ui.tests.pages;

import dev.taut.ui.Editors;
import dev.taut.ui.tests.driver.Driver;
import dev.taut.ui.tests.driver.Probe;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;

/** A template, in Eclipse's own text editor. */
public final class TemplateEditor {
  private static final String ID = "org.eclipse.ui.DefaultTextEditor";

  private final ITextEditor editor;

  private TemplateEditor(ITextEditor editor) {
    this.editor = editor;
  }

  public static TemplateEditor open(IEditorInput input) throws Exception {
    return new TemplateEditor((ITextEditor) Driver.inUi(() -> Window.page().openEditor(input, ID)));
  }

  public Probe<String> text() {
    return Driver.probe("the template", () -> Editors.documentOf(editor).get());
  }

  public void appendAndSave(String text) throws Exception {
    Driver.inUi(
        () -> {
          IDocument document = Editors.documentOf(editor);
          document.replace(document.getLength(), 0, text);
          return Window.page().saveEditor(editor, false);
        });
  }

  /** Does what Save As does after the system's file dialog, which no test can reach. */
  public void saveCopy(IEditorInput copy) throws Exception {
    Driver.inUi(
        () -> {
          editor.getDocumentProvider().saveDocument(null, copy, Editors.documentOf(editor), true);
          return null;
        });
  }
}
