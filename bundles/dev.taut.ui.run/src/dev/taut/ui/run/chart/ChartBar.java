package dev.taut.ui.run.chart;

import dev.taut.ui.Widgets;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The row of choices above a pane's chart. */
final class ChartBar {
  private final Composite row;
  private final ChartCanvas canvas;
  private final String id;

  /**
   * Fills a pane with an empty row and a canvas.
   *
   * @param id what the ids of the pane's controls start with
   */
  ChartBar(Composite pane, String id) {
    this.id = id;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
    row = new Composite(pane, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(0).margins(8, 4).spacing(6, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    canvas = new ChartCanvas(pane);
    GridDataFactory.fillDefaults().grab(true, true).hint(200, 120).applyTo(canvas);
    Widgets.identify(canvas, id + "-chart");
  }

  ChartCanvas canvas() {
    return canvas;
  }

  /** Adds a list, whose width does not depend on the length of users' names. */
  Combo addCombo(String label, String name, int style) {
    if (!label.isEmpty()) {
 new Label(row, SWT.NONE).setText(label);
 }
    Combo combo = new Combo(row, style);
    combo.setVisibleItemCount(16);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(70, SWT.DEFAULT)
        .applyTo(combo);
    Widgets.identify(combo, id + "-" + name);
    ((GridLayout) row.getLayout()).numColumns = row.getChildren().length;
    return combo;
  }

  void addExport() {
    Button button = new Button(row, SWT.PUSH);
    button.setText("Export...");

    Widgets.identify(button, id + "-export");
    ((GridLayout) row.getLayout()).numColumns++;
    button.addListener(
        SWT.Selection,
        event -> {
          Rectangle bounds = button.getBounds();
          canvas.getMenu().setLocation(row.toDisplay(bounds.x, bounds.y + bounds.height));
          canvas.getMenu().setVisible(true);
        });
  }

  /** Sets a list's items and choice, touching only what differs: the user may have it open. */
  static void offer(Combo combo, List<String> items, int chosen) {
    if (!items.equals(List.of(combo.getItems()))) {
      combo.setItems(items.toArray(String[]::new));
    }
    if (combo.getSelectionIndex() != chosen) {
      combo.select(chosen);
    }
    combo.setEnabled(!items.isEmpty());
  }
}
