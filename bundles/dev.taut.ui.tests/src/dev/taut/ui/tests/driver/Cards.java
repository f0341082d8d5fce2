package dev.taut.ui.tests.driver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;

/** The cards of the welcome page, which draw their own text. */
public final class Cards {
  private Cards() {}

  /** Reads the "title" or the "summary" of the cards with an id. */
  public static List<String> read(String id, String part) throws Exception {
    return Driver.inUi(
        () ->
            visible()
                .filter(each -> id.equals(each.getData("org.eclipse.e4.ui.css.id")))
                .map(each -> (String) each.getData(part))
                .toList());
  }

  /** Returns when the card's work is done. */
  public static void click(String title) throws Exception {
    Display.getDefault().syncExec(clickOn(title));
  }

  /** Returns at once, for a card that opens a dialog. */
  public static void clickAndLeave(String title) throws Exception {
    Display.getDefault().asyncExec(clickOn(title));
  }

  private static Runnable clickOn(String title) throws Exception {
    Control card =
        Driver.probe(
                "the card " + title,
                () -> visible().filter(each -> title.equals(each.getData("title"))).findFirst())
            .await(Optional::isPresent)
            .orElseThrow();
    Event click = new Event();
    click.button = 1;
    return () -> card.notifyListeners(SWT.MouseUp, click);
  }

  private static Stream<Control> visible() {
    return Arrays.stream(Display.getCurrent().getShells())
        .flatMap(Modal::all)
        .filter(Control::isVisible);
  }
}
