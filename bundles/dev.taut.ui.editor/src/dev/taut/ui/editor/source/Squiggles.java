package dev.taut.ui.editor.source;

import dev.taut.model.text.Finding;
import dev.taut.model.text.Source;
import dev.taut.model.text.Span;
import dev.taut.ui.editor.LiveModel.Snapshot;
import dev.taut.ui.markers.FindingMarkers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;

/** Underlines the errors and warnings of the text as it stands, saved or not. */
final class Squiggles {
  private static final class Squiggle extends Annotation {
    Squiggle(Finding finding) {
      super(
          "org.eclipse.ui.workbench.texteditor." + (finding.isError() ? "error" : "warning"),
          false,
          finding.message());
    }
  }

  private Squiggles() {}

  /** Two editors of one file share their annotations, so the old squiggles are looked up there. */
  static void show(Snapshot snapshot, @Nullable ISourceViewer viewer) {
    IAnnotationModel model = viewer == null ? null : viewer.getAnnotationModel();
    if (model == null || !snapshot.checked()) {
      return;
    }
    List<Annotation> old = new ArrayList<>();
    model.getAnnotationIterator().forEachRemaining(old::add);
    old.removeIf(annotation -> !(annotation instanceof Squiggle));
    Map<Annotation, Position> fresh = new HashMap<>();
    for (Finding finding : FindingMarkers.worthShowing(snapshot.findings())) {
      fresh.put(new Squiggle(finding), placeOf(finding, snapshot.source()));
    }
    ((IAnnotationModelExtension) model).replaceAnnotations(old.toArray(Annotation[]::new), fresh);
  }

  /** Something missing has no extent, so the character next to the gap is marked. */
  static Position placeOf(Finding finding, Source source) {
    Span span = finding.span();
    return span.length() > 0
        ? new Position(span.start(), span.length())
        : new Position(Math.max(0, span.start() - 1), Math.min(1, source.text().length()));
  }
}
