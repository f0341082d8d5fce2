package dev.taut.ui.run.result;

import dev.taut.ui.Colour;
import dev.taut.ui.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** One part of a design's sheet. It is virtual, since a problem may have 100,000 variables. */
final class SheetTable<T> {
  private static final int MOST_ROWS_SHOWN = 8;
  private static final int MOST_ROWS_MEASURED = 200;
  private static final int CELL_PADDING = 18;

  /** The alignment is SWT.LEFT or SWT.RIGHT. */
  record Column<T>(String heading, int alignment, Function<T, String> text) {}

  private final Table table;
  private final List<Column<T>> columns;
  private List<T> rows = List.of();

  SheetTable(
      Composite parent,
      String id,
      List<Column<T>> columns,
      Function<T, Optional<Colour>> emphasis) {
    this.columns = columns;
    table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, false).hint(0, 0).applyTo(table);
    Widgets.identify(table, id);
    columns.forEach(column -> new TableColumn(table, column.alignment()).setText(column.heading()));
    table.addListener(
        SWT.SetData,
        event -> {
          T row = rows.get(event.index);
          TableItem item = (TableItem) event.item;
          item.setText(columns.stream().map(each -> each.text().apply(row)).toArray(String[]::new));
          emphasis.apply(row).ifPresent(colour -> item.setForeground(colour.get()));
        });
  }

  /** Tells of a double-click or Enter on a row. */
  void onOpen(Consumer<T> listener) {
    table.addListener(
        SWT.DefaultSelection,
        event -> listener.accept(rows.get(table.indexOf((TableItem) event.item))));
  }

  /** Without rows, the table takes no room. */
  void show(List<T> newRows) {
    table.removeAll();
    rows = newRows;
    table.setItemCount(rows.size());
    Widgets.include(table, !rows.isEmpty());
    if (!rows.isEmpty()) {
      fitColumns();
      ((GridData) table.getLayoutData()).heightHint =
          table.getHeaderHeight() + Math.min(rows.size(), MOST_ROWS_SHOWN) * table.getItemHeight();
    }
  }

  /** Hides the blank columns. Packing would measure only the rows that have been painted. */
  private void fitColumns() {
    GC gc = new GC(table);
    for (int i = 0; i < columns.size(); i++) {
      Column<T> column = columns.get(i);
      int widest =
          rows.stream()
              .limit(MOST_ROWS_MEASURED)
              .mapToInt(row -> gc.stringExtent(column.text().apply(row)).x)
              .reduce(gc.stringExtent(column.heading()).x + CELL_PADDING / 2, Math::max);
      boolean blank = rows.stream().map(column.text()).allMatch(String::isEmpty);
      table.getColumn(i).setWidth(blank ? 0 : widest + CELL_PADDING);
      table.getColumn(i).setResizable(!blank);
    }
    gc.dispose();
  }
}
