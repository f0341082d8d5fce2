package dev.taut.ui.tests.pages;

import dev.taut.ui.tests.driver.Driver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.commands.Command;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.views.IViewDescriptor;

/** What Find Actions and Show View draw on. */
public final class Offers {
  private Offers() {}

  public static List<String> eclipseViews() throws Exception {
    return Driver.inUi(
        () ->
            Arrays.stream(PlatformUI.getWorkbench().getViewRegistry().getViews())
                .filter(view -> view.getId().startsWith("org.eclipse."))
                .map(IViewDescriptor::getLabel)
                .sorted()
                .toList());
  }

  /** Reads the names of the commands that can be run now. */
  public static List<String> commands() throws Exception {
    return Driver.inUi(
        () -> {
          List<String> names = new ArrayList<>();
          for (Command command :
              PlatformUI.getWorkbench().getService(ICommandService.class).getDefinedCommands()) {
            if (command.isHandled() && command.isEnabled()) {
              names.add(command.getName());
            }
          }
          return names;
        });
  }
}
