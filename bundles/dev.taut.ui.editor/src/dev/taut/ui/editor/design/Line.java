package dev.taut.ui.editor.design;

import dev.taut.model.edit.Column;
import dev.taut.model.edit.Form;
import dev.taut.model.edit.Row;
import dev.taut.model.edit.Sheet;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

/**
 * A line of the grid: a table's heading, or one of its rows. All tables share the grid's places.
 *
 * @param row empty for a heading
 */
record Line(Form form, Optional<Row> row, String heading) {
  static final int PLACES = 3;

  /** Returns the tables one below the other. */
  static List<Line> allOf(Sheet sheet) {
    List<Line> lines = new ArrayList<>();
    for (Form form : EnumSet.range(Form.TITLE, Form.CONSTRAINTS)) {
      addTable(lines, form, form.heading(), sheet.rowsToShow(form));
    }
    addOwned(lines, sheet, -1, " of no simulation");
    for (Row simulation : sheet.rowsToShow(Form.SIMULATIONS)) {
      if (simulation.isBlank()) {
        lines.add(of(simulation));
      } else {
        addTable(lines, Form.SIMULATIONS, "Simulation", List.of(simulation));
        addOwned(
            lines,
            sheet,
            simulation.ordinal(),
            " of " + simulation.cell(Form.SIMULATIONS.columns().get(0)));
      }
    }
    return lines;
  }

  private static void addOwned(List<Line> lines, Sheet sheet, int owner, String whose) {
    for (Form form : List.of(Form.INPUTS, Form.OUTPUTS)) {
      addTable(
          lines,
          form,
          form.heading() + whose,
          sheet.rowsToShow(form).stream().filter(row -> row.owner() == owner).toList());
    }
  }

  private static void addTable(List<Line> lines, Form form, String heading, List<Row> rows) {
    if (!form.isSetting() && !rows.isEmpty()) {
      lines.add(new Line(form, Optional.empty(), heading));
    }
    rows.forEach(row -> lines.add(of(row)));
  }

  private static Line of(Row row) {
    return new Line(row.form(), Optional.of(row), row.form().heading());
  }

  boolean isHeading() {
    return row.isEmpty();
  }

  boolean isBlank() {
    return row.filter(Row::isBlank).isPresent();
  }

  /** A setting has its caption in the first place, and its one column in the second. */
  Optional<Column> columnAt(int place) {
    int index = form.isSetting() ? place - 1 : place;
    return index >= 0 && index < form.columns().size()
        ? Optional.of(form.columns().get(index))
        : Optional.empty();
  }

  boolean isEditableAt(int place) {
    return !isHeading() && columnAt(place).isPresent();
  }

  String textAt(int place) {
    if (place == 0 && (isHeading() || form.isSetting())) {
      return heading;
    }
    return columnAt(place)
        .map(column -> row.map(each -> each.cell(column)).orElse(column.title()))
        .orElse("");
  }

  /** Returns what stands in grey in an empty cell. A name that is optional is not asked for. */
  String hintAt(int place) {
    return place > 0 || isBlank() ? columnAt(place).map(Column::hint).orElse("") : "";
  }
}
