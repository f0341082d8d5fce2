package dev.taut.ui.tests.driver;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PlatformUI;

/** Reads and chooses from menus, which Eclipse fills only when they are about to show. */
public final class Menus {
  private Menus() {}

  /** Reads the entries of the main menu, or of the submenu at the end of a path. */
  public static List<String> entries(String... path) throws Exception {
    return Driver.inUi(() -> labelsOf(descend(window().getMenuBar(), List.of(path))));
  }

  /** Reads the context menu of the tree or text that is in front, in the active part. */
  public static List<String> contextEntries(String... path) throws Exception {
    return Driver.inUi(() -> labelsOf(descend(contextMenu(), List.of(path))));
  }

  /** Returns at once, since the entry may open a modal dialog. */
  public static void choose(String... path) throws Exception {
    List<String> labels = List.of(path);
    MenuItem item =
        Driver.inUi(
            () ->
                itemOf(
                    descend(window().getMenuBar(), labels.subList(0, path.length - 1)),
                    path[path.length - 1]));
    item.getDisplay().asyncExec(() -> item.notifyListeners(SWT.Selection, new Event()));
  }

  /** Reads the tooltips of the main toolbar, without their keys or what they would act on. */
  public static List<String> tools() throws Exception {
    return Driver.inUi(
        () ->
            Arrays.stream(window().getChildren())
                .filter(
                    trim ->
                        trim.isVisible()
                            && trim.getLocation().y == 0
                            && trim.getSize().y < window().getSize().y / 4)
                .flatMap(Menus::toolsIn)
                .map(ToolItem::getToolTipText)
                .filter(Objects::nonNull)
                .map(
                    tip ->
                        tip.replace("&", "")
                            .replaceAll(" \\(.*|(?<=^(Undo|Redo|Back|Forward)) .*", ""))
                .toList());
  }

  private static Stream<ToolItem> toolsIn(Control control) {
    if (!control.isVisible()) {
      return Stream.empty();
    } else if (control instanceof ToolBar bar) {
      return Arrays.stream(bar.getItems());
    }
    return control instanceof Composite parent
        ? Arrays.stream(parent.getChildren()).flatMap(Menus::toolsIn)
        : Stream.empty();
  }

  private static Menu contextMenu() {
    IWorkbenchPartSite site =
        PlatformUI.getWorkbench()
            .getWorkbenchWindows()[0]
            .getActivePage()
            .getActivePart()
            .getSite();
    return ((Viewer) site.getSelectionProvider()).getControl().getMenu();
  }

  private static Menu descend(Menu top, List<String> path) {
    Menu menu = top;
    menu.notifyListeners(SWT.Show, new Event());
    for (String label : path) {
      menu = itemOf(menu, label).getMenu();
      menu.notifyListeners(SWT.Show, new Event());
    }
    return menu;
  }

  private static MenuItem itemOf(Menu menu, String label) {
    return Arrays.stream(menu.getItems())
        .filter(item -> labelOf(item).equals(label))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("No '" + label + "' among " + labelsOf(menu)));
  }

  private static List<String> labelsOf(Menu menu) {
    return Arrays.stream(menu.getItems())
        .map(Menus::labelOf)
        .filter(label -> !label.isEmpty())
        .toList();
  }

  private static String labelOf(MenuItem item) {
    return LegacyActionTools.removeMnemonics(
        LegacyActionTools.removeAcceleratorText(item.getText()));
  }

  private static Shell window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
  }
}
