package dev.taut.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.Reconciler;
import org.eclipse.jface.text.source.ISourceViewer;

/** Checks the text in a thread of its own, whenever typing pauses. */
public final class ProblemReconciler extends Reconciler {
  private static final int PAUSE_MILLIS = 200;

  @Override
  @NonNullByDefault({})
  public void install(ITextViewer viewer) {
    if (viewer instanceof ISourceViewer source) {
      setReconcilingStrategy(new LiveCheck(source), IDocument.DEFAULT_CONTENT_TYPE);
    }
    setIsIncrementalReconciler(false);
    setDelay(PAUSE_MILLIS);
    super.install(viewer);
  }
}
