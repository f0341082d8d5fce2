package dev.taut.model.edit;

import dev.taut.model.text.Span;
import java.util.List;
import java.util.stream.Stream;

/** Finds the place in the text for the statement of a blank row. */
final class Placement {
  private Placement() {}

  static Change add(Sheet sheet, Row blank, String statement) {
    List<Row> simulations = sheet.rows(Form.SIMULATIONS);
    if (blank.form().isOwned()) {
      Stream<Row> earlier =
          sheet.ownedBy(blank.owner()).stream()
              .filter(row -> row.form().compareTo(blank.form()) <= 0);
      return afterLast(sheet, earlier, blank.owner()).appendIndented(statement);
    }
    if (blank.form() == Form.SIMULATIONS && !simulations.isEmpty()) {
      int last = simulations.get(simulations.size() - 1).ordinal();
      return afterLast(sheet, sheet.ownedBy(last).stream(), last).append(statement, true);
    }
    List<Row> ownerless = sheet.ownedBy(-1);
    return blank.form() == Form.SIMULATIONS && !ownerless.isEmpty()
        ? new Excerpt(sheet, ownerless.get(0).span()).prepend(statement)
        : byKind(sheet, blank.form(), statement);
  }

  private static Excerpt afterLast(Sheet sheet, Stream<Row> rows, int otherwise) {
    return new Excerpt(
        sheet, sheet.extents().get(rows.mapToInt(Row::ordinal).max().orElse(otherwise)));
  }

  /** A new statement joins its kind, or else starts a group where its table stands. */
  private static Change byKind(Sheet sheet, Form form, String statement) {

    for (int i = form.ordinal(); i >= 0; i--) {
      List<Row> rows = sheet.rows(Form.values()[i]);
      if (!rows.isEmpty()) {
        return new Excerpt(sheet, rows.get(rows.size() - 1).span())
            .append(statement, i < form.ordinal());
      }
    }
    List<Span> statements = sheet.extents();
    int end = sheet.text().length();
    return statements.isEmpty()
        ? new Excerpt(sheet, new Span(end, end)).append(statement, false)
        : new Excerpt(sheet, statements.get(0)).prepend(statement);
  }
}
