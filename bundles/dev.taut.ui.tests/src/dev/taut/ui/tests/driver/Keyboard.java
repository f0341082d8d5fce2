package dev.taut.ui.tests.driver;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** Sends keys to the problem editor's pages, and reads what they lead to. */
public final class Keyboard {
  private static final Map<Character, Integer> TRAVERSALS =
      Map.of('\n', SWT.TRAVERSE_RETURN, '\t', SWT.TRAVERSE_TAB_NEXT, SWT.ESC, SWT.TRAVERSE_ESCAPE);

  private Keyboard() {}

  /** Types characters, Enter, Tab and Esc into the open cell, or else the tables or the source. */
  public static void type(String keys) throws Exception {
    for (char key : keys.toCharArray()) {
      Driver.inUi(
          () -> {
            Control target = target();
            Event event = new Event();
            event.character = key;
            if (TRAVERSALS.containsKey(key) && !(target instanceof StyledText)) {
              event.detail = TRAVERSALS.get(key);
              target.notifyListeners(SWT.Traverse, event);
            } else if (target instanceof Text text) {
              text.insert(String.valueOf(key));
            } else {
              target.notifyListeners(SWT.KeyDown, event);
            }
            return null;
          });
    }
  }

  public static void press(int modifiers, int keyCode) {
    Event event = new Event();
    event.stateMask = modifiers;
    event.keyCode = keyCode;
    Display.getDefault().syncExec(() -> target().notifyListeners(SWT.KeyDown, event));
  }

  /** Runs a command in the window, which no window manager activates again after a dialog. */
  public static void command(String id) throws Exception {
    Driver.inUi(
        () ->
            PlatformUI.getWorkbench()
                .getWorkbenchWindows()[0]
                .getService(IHandlerService.class)
                .executeCommand(id, null));
  }

  public static void chooseTab(String text) {
    Display.getDefault()
        .syncExec(
            () -> {
              CTabItem tab =
                  visible(CTabFolder.class)
                      .flatMap(folder -> Arrays.stream(folder.getItems()))
                      .filter(item -> item.getText().equals(text))
                      .findFirst()
                      .orElseThrow();
              tab.getParent().setSelection(tab);
              Event event = new Event();
              event.item = tab;
              tab.getParent().notifyListeners(SWT.Selection, event);
            });
  }

  /** Reads the open cell's text. */
  public static Probe<Optional<String>> cell() {
    return Driver.probe("the open cell", () -> withId(Text.class, "taut-cell").map(Text::getText));
  }

  public static Probe<Integer> selectedRow(String id) {
    return Driver.probe(id, () -> withId(Table.class, id).orElseThrow().getSelectionIndex());
  }

  /** Reads the first two levels of a tree. */
  public static Probe<List<String>> tree(String id) {
    return Driver.probe(
        id,
        () ->
            withId(Tree.class, id).stream()
                .flatMap(tree -> Arrays.stream(tree.getItems()))
                .flatMap(item -> Stream.concat(Stream.of(item), Arrays.stream(item.getItems())))
                .map(TreeItem::getText)
                .toList());
  }

  /** Fills the one field of a dialog, and returns what the dialog says against it. */
  public static String answer(String dialog, String text) throws Exception {
    return Driver.inUi(
        () -> {
          Shell shell =
              visible(Shell.class)
                  .filter(each -> each.getText().equals(dialog))
                  .findFirst()
                  .orElseThrow();
          List<Text> fields =
              Modal.all(shell).filter(Text.class::isInstance).map(Text.class::cast).toList();
          fields.get(0).setText(text);
          return fields.get(1).getText().strip();
        });
  }

  private static Control target() {
    return Stream.of("taut-cell", "taut-design", "taut-source")
        .flatMap(id -> withId(Control.class, id).stream())
        .findFirst()
        .orElseThrow();
  }

  private static <C extends Control> Optional<C> withId(Class<C> type, String id) {
    return visible(type)
        .filter(each -> id.equals(each.getData("org.eclipse.e4.ui.css.id")))
        .findFirst();
  }

  private static <C extends Control> Stream<C> visible(Class<C> type) {
    return Arrays.stream(Display.getCurrent().getShells())
        .flatMap(Modal::all)
        .filter(type::isInstance)
        .filter(Control::isVisible)
        .map(type::cast);
  }
}
