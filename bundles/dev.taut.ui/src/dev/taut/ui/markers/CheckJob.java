package dev.taut.ui.markers;

import dev.taut.ui.Ids;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Brings the markers of changed problems up to date, in the background. */
final class CheckJob extends Job {
  private final Set<IFile> due = ConcurrentHashMap.newKeySet();

  CheckJob() {
    super("Checking problems");
    setSystem(true);
    setPriority(BUILD);
  }

  /** Queues the resource if it is a problem. */
  void offer(IResource resource) {
    if (resource instanceof IFile file && file.getName().endsWith(Ids.PROBLEM_SUFFIX)) {
      due.add(file);
      schedule();
    }
  }

  @Override
  @NonNullByDefault({})
  protected IStatus run(IProgressMonitor monitor) {
    for (IFile file : due) {
      if (monitor.isCanceled()) {
        return Status.CANCEL_STATUS;
      }
      due.remove(file);
      try {
        FindingMarkers.update(file);
      } catch (CoreException e) {
        // A file that was deleted meanwhile needs no markers.
        if (file.exists()) {
          ILog.get().error("Cannot mark " + file.getFullPath(), e);
        }
      }
    }
    return Status.OK_STATUS;
  }
}
