package dev.taut.ui.tests.pages;

import dev.taut.ui.tests.driver.Driver;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.handlers.IHandlerService;

/** Executes the workbench's commands, as their keys and menu items do. */
final class Commands {
  private Commands() {}

  static void execute(String id) throws Exception {
    Driver.inUi(() -> handlers().executeCommand(id, null));
  }

  /** Does not wait, for a command that opens a dialog. */
  static void start(String id) {
    Display.getDefault()
        .asyncExec(
            () -> {
              try {
                handlers().executeCommand(id, null);
              } catch (CommandException e) {
                throw new IllegalStateException(e);
              }
            });
  }

  private static IHandlerService handlers() {
    return Window.page().getWorkbenchWindow().getService(IHandlerService.class);
  }
}
