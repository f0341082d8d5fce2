package dev.taut.ui.markers;

import dev.taut.model.text.Finding;
import dev.taut.ui.Ids;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;

/** Turns a saved file's errors and warnings into markers. */
public final class FindingMarkers {
  private static final int MOST_SHOWN = 200;

  private FindingMarkers() {}

  /** Errors come first, and a file that is no problem at all does not flood the window. */
  public static List<Finding> worthShowing(List<Finding> findings) {
    return findings.stream()
        .sorted(Comparator.comparing(finding -> !finding.isError()))
        .limit(MOST_SHOWN)
        .toList();
  }

  static void replace(IFile file, List<Finding> findings) throws CoreException {
    ICoreRunnable replace =
        monitor -> {
          file.deleteMarkers(Ids.FINDING_MARKER, false, IResource.DEPTH_ZERO);
          for (Finding finding : worthShowing(findings)) {
            file.createMarker(Ids.FINDING_MARKER, attributesOf(finding));
          }
        };
    file.getWorkspace().run(replace, null, IWorkspace.AVOID_UPDATE, null);
  }

  private static Map<String, Object> attributesOf(Finding finding) {
    return Map.of(
        IMarker.SEVERITY, finding.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
        IMarker.USER_EDITABLE, false,
        IMarker.MESSAGE, finding.message(),
        IMarker.LINE_NUMBER, finding.line(),
        IMarker.CHAR_START, finding.span().start(),
        IMarker.CHAR_END, finding.span().end());
  }
}
