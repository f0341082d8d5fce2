package dev.taut.ui.run.views;

import dev.taut.ui.run.Runs;
import java.time.Duration;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.util.Throttler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;

/** Refreshes a view when the runs change: ten times a second at most, and only while it is seen. */
public final class Follower {
  private static final Duration FRAME = Duration.ofMillis(100);

  private Follower() {}

  public static void follow(Control view, IWorkbenchWindow window, Runs runs, Runnable refresh) {
    Runnable soon =
        new Throttler(
                view.getDisplay(),
                FRAME,
                () -> {
                  if (!view.isDisposed() && view.isVisible()) {
                    refresh.run();
                  }
                })
            ::throttledExec;
    Runnable afterLayout = () -> view.getDisplay().asyncExec(soon);
    IPartListener2 parts =
        new IPartListener2() {
          @Override
          public void partVisible(@Nullable IWorkbenchPartReference part) {
            afterLayout.run();
          }

          @Override
          public void partActivated(@Nullable IWorkbenchPartReference part) {
            afterLayout.run();
          }
        };
    runs.addListener(soon);
    window.getPartService().addPartListener(parts);
    view.getShell().addListener(SWT.Show, event -> event.display.asyncExec(soon));
    view.addDisposeListener(
        event -> {
          runs.removeListener(soon);
          window.getPartService().removePartListener(parts);
        });
    afterLayout.run();
  }
}
