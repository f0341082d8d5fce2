package dev.taut.ui.tests.pages;

import dev.taut.ui.tests.driver.Driver;
import dev.taut.ui.tests.driver.Probe;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.ITextEditor;

/** An open problem. */
public final class ProblemEditor {
  /** An error or a warning: the underlined text, and what a hover says about it. */
  public record Squiggle(String kind, String text, String message) {}

  private final ITextEditor editor;

  private ProblemEditor(ITextEditor editor) {
    this.editor = editor;
  }

  public static ProblemEditor active() throws Exception {
    return new ProblemEditor(
        (ITextEditor)
            Driver.probe("the active editor", () -> Window.page().getActiveEditor())
                .await(Objects::nonNull));
  }

  public String title() throws Exception {
    return Driver.inUi(editor::getTitle);
  }

  public String text() throws Exception {
    return Driver.inUi(() -> document().get());
  }

  public void replace(String old, String replacement) throws Exception {
    Driver.inUi(
        () -> {
          document().replace(document().get().indexOf(old), old.length(), replacement);
          return null;
        });
  }

  public void save() throws Exception {
    Driver.inUi(() -> Window.page().saveEditor(editor, false));
  }

  public void close() throws Exception {
    Driver.inUi(() -> Window.page().closeEditor(editor, false));
  }

  public Probe<String> selection() {
    return Driver.probe(
        "the selection",
        () -> ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());
  }

  public Probe<List<Squiggle>> squiggles() {
    return Driver.probe("the squiggles", this::readSquiggles);
  }

  private List<Squiggle> readSquiggles() throws Exception {
    IAnnotationModel model =
        editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
    List<Squiggle> squiggles = new ArrayList<>();
    for (Annotation each : (Iterable<Annotation>) model::getAnnotationIterator) {
      String kind = each.getType().substring(each.getType().lastIndexOf('.') + 1);
      Position place = model.getPosition(each);
      if (place != null && List.of("error", "warning").contains(kind)) {
        squiggles.add(
            new Squiggle(kind, document().get(place.offset, place.length), each.getText()));
      }
    }
    return squiggles;
  }

  private IDocument document() {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }
}
