package dev.taut.ui.markers;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IStartup;

/**
 * Has every problem checked at the start, and again when it changes. A builder would see only the
 * projects that name it, and a problem may be in any.
 */
public final class WorkspaceWatch implements IStartup {
  private final CheckJob check = new CheckJob();

  @Override
  public void earlyStartup() {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    workspace.addResourceChangeListener(
        event -> offerChanged(event.getDelta()), IResourceChangeEvent.POST_CHANGE);
    try {
      workspace
          .getRoot()
          .accept(
              resource -> {
                check.offer(resource);
                return true;
              });
    } catch (CoreException e) {
      ILog.get().error("Cannot list the workspace's problems", e);
    }
  }

  private void offerChanged(IResourceDelta delta) {
    if (delta.getKind() == IResourceDelta.ADDED
        || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0) {
      check.offer(delta.getResource());
    }
    for (IResourceDelta child : delta.getAffectedChildren()) {
      offerChanged(child);
    }
  }
}
