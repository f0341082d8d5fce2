package dev.taut.ui;

import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.menu.MToolControl;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/**
 * Sizes a new workspace's window, since Eclipse's own size is too narrow for three columns, and
 * hides the switcher of perspectives, since there is but one.
 */
public final class FirstWindow {
  private static final int WIDTH = 1920;
  private static final int HEIGHT = 1200;

  /** Eclipse overwrites a size in the model, so this waits until the window is about to show. */
  @Execute
  void await(MApplication application, EModelService model) {
    Display.getCurrent()
        .addFilter(
            SWT.Show,
            new Listener() {
              @Override
              @NonNullByDefault({})
              public void handleEvent(Event event) {
                if (application.getChildren().stream()
                    .anyMatch(window -> window.getWidget() == event.widget)) {
                  event.display.removeFilter(SWT.Show, this);
                  place((Shell) event.widget);
                  model
                      .findElements(application, "PerspectiveSwitcher", MToolControl.class)
                      .forEach(switcher -> switcher.setVisible(false));
                }
              }
            });
  }

  private static void place(Shell shell) {
    Rectangle screen = shell.getMonitor().getClientArea();
    int width = Math.min(WIDTH, screen.width);
    int height = Math.min(HEIGHT, screen.height);
    shell.setBounds(
        screen.x + (screen.width - width) / 2,
        screen.y + (screen.height - height) / 2,
        width,
        height);
    shell.setMaximized(width == screen.width);
  }
}
