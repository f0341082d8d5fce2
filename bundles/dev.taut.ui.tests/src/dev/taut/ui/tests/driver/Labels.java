package dev.taut.ui.tests.driver;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;

/** The text that a dialog shows. */
public final class Labels {
  private Labels() {}

  public static String inDialog(String title) throws Exception {
    return Driver.inUi(
        () ->
            Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().equals(title))
                .flatMap(Modal::all)
                .filter(Label.class::isInstance)
                .map(label -> ((Label) label).getText())
                .collect(Collectors.joining("\n")));
  }
}
