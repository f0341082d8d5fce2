package dev.taut.ui.markers;

import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Does all checking, one file at a time and without locking the workspace. */
final class CheckJob extends Job {
  static final CheckJob INSTANCE = new CheckJob();

  private final Set<IFile> due = ConcurrentHashMap.newKeySet();

  private CheckJob() {
    super("Checking problems and studies");
    setSystem(true);
    setPriority(BUILD);
  }

  void offer(Collection<IFile> files) {
    if (!files.isEmpty()) {
      due.addAll(files);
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
        FileCheck.update(file);
      } catch (CoreException e) {
        // A file that was deleted meanwhile needs no markers.
        if (e.getStatus().getCode() != IResourceStatus.RESOURCE_NOT_FOUND && file.exists()) {
          ILog.get().error("Cannot mark " + file.getFullPath(), e);
        }
      }
    }
    return Status.OK_STATUS;
  }
}
