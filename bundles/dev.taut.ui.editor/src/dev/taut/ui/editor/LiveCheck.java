package dev.taut.ui.editor;

import dev.taut.model.text.Finding;
import dev.taut.model.text.Span;
import dev.taut.model.unroll.Analysis;
import dev.taut.ui.markers.FindingMarkers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.reconciler.IReconcilingStrategyExtension;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;

/** Underlines the errors and warnings of the text as it stands, saved or not. */
final class LiveCheck implements IReconcilingStrategy, IReconcilingStrategyExtension {
  private final ISourceViewer viewer;

  private static final class Squiggle extends Annotation {
    Squiggle(Finding finding) {
      super(
          "org.eclipse.ui.workbench.texteditor." + (finding.isError() ? "error" : "warning"),
          false,
          finding.message());
    }
  }

  LiveCheck(ISourceViewer viewer) {
    this.viewer = viewer;
  }

  @Override
  public void initialReconcile() {
    IDocument document = viewer.getDocument();
    IAnnotationModel model = viewer.getAnnotationModel();
    if (document == null || model == null) {
      return;
    }
    String text = document.get();
    List<Finding> findings = FindingMarkers.worthShowing(Analysis.of(text).findings());
    // If typing went on, the places are stale and another check is due anyway.
    if (text.equals(document.get())) {
      replace(model, findings, text.length());
    }
  }

  @Override
  public void reconcile(@Nullable IRegion partition) {
    initialReconcile();
  }

  @Override
  public void reconcile(@Nullable DirtyRegion change, @Nullable IRegion partition) {
    initialReconcile();
  }

  @Override
  public void setDocument(@Nullable IDocument document) {
    // The viewer has it.
  }

  @Override
  public void setProgressMonitor(@Nullable IProgressMonitor monitor) {
    // An analysis cannot be stopped half way.
  }

  /** Two editors of one file share a model, so the old squiggles are looked up there. */
  private static synchronized void replace(
      IAnnotationModel model, List<Finding> findings, int textLength) {
    List<Annotation> old = new ArrayList<>();
    model.getAnnotationIterator().forEachRemaining(old::add);
    old.removeIf(annotation -> !(annotation instanceof Squiggle));
    Map<Annotation, Position> fresh = new HashMap<>();
    for (Finding finding : findings) {
      fresh.put(new Squiggle(finding), visible(finding.span(), textLength));
    }
    ((IAnnotationModelExtension) model).replaceAnnotations(old.toArray(Annotation[]::new), fresh);
  }

  /** Something missing has no extent, so the character next to the gap is marked. */
  private static Position visible(Span span, int textLength) {
    return span.length() > 0
        ? new Position(span.start(), span.length())
        : new Position(Math.max(0, span.start() - 1), Math.min(1, textLength));
  }
}
