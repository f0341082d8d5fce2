package dev.taut.ui.editor.design;

import dev.taut.model.edit.Column;
import dev.taut.model.edit.Form;
import dev.taut.model.edit.Row;
import dev.taut.model.edit.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A line of the grid: a table's heading, or one of its rows. All tables share the grid's places.
 *
 * @param row empty for a heading
 */
record Line(Form form, Optional<Row> row) {
  static final int PLACES = 3;

  /** Returns the tables one below the other. */
  static List<Line> allOf(Sheet sheet) {
    List<Line> lines = new ArrayList<>();
    for (Form form : Form.values()) {
      if (!form.isSetting()) {
        lines.add(new Line(form, Optional.empty()));
      }
      sheet.rowsToShow(form).forEach(row -> lines.add(new Line(form, Optional.of(row))));
    }
    return lines;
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
      return form.heading();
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
