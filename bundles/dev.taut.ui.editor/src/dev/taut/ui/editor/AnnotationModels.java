package dev.taut.ui.editor;

import dev.taut.ui.Ids;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IAnnotationModelFactory;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.eclipse.ui.texteditor.ResourceMarkerAnnotationModel;

/** Keeps the saved file's findings out of the editor, which would show them twice or stale. */
public final class AnnotationModels implements IAnnotationModelFactory {
  @Override
  public IAnnotationModel createAnnotationModel(@Nullable IPath location) {
    IFile file = FileBuffers.getWorkspaceFileAtLocation(location);
    if (file == null) {
      return new AnnotationModel();
    }
    return new ResourceMarkerAnnotationModel(file) {
      @Override
      protected boolean isAcceptable(@Nullable IMarker marker) {
        return super.isAcceptable(marker)
            && !MarkerUtilities.isMarkerType(marker, Ids.FINDING_MARKER);
      }
    };
  }
}
