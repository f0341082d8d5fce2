package dev.taut.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Columns of text, lined up for a terminal. */
public final class TextTable {
  private final String alignments;
  private final List<List<String>> rows = new ArrayList<>();

  /**
   * Starts a table.
   *
   * @param alignments an l or an r for each column
   */
  public TextTable(String alignments) {
    this.alignments = alignments;
  }

  public TextTable row(String... cells) {
    return row(List.of(cells));
  }

  public TextTable row(List<String> cells) {
    rows.add(cells.stream().map(TextTable::printable).toList());
    return this;
  }

  /** Keeps a file's text from steering the terminal. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  @Override
  public String toString() {
    int[] widths = new int[alignments.length()];
    Arrays.setAll(
        widths, column -> rows.stream().mapToInt(row -> widthOf(row.get(column))).max().orElse(0));
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - widthOf(cell));
        if (widths[column] > 0) {
          line.add(alignments.charAt(column) == 'r' ? padding + cell : cell + padding);
        }
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static int widthOf(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
