package dev.taut.report.csv;

import dev.taut.report.Spreadsheet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** A table as it is written, with every cell made safe on its way in. */
final class Csv {
  /** Where lists are parted by semicolons, Excel starts a cell after each, quoted or not. */
  private static final Pattern INNER_FORMULA = Pattern.compile("(?<=[;\\t\\n])(?=\"?[=+\\-@])");

  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\\n\\t]]");

  private final StringBuilder text = new StringBuilder();
  private final CSVPrinter printer;

  Csv(List<String> header, String lineEnd) {
    try {
      printer = new CSVPrinter(text, CSVFormat.RFC4180.builder().setRecordSeparator(lineEnd).get());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    add(header);
  }

  /** Adds a row of numbers and texts. */
  void add(List<?> cells) {
    try {
      printer.printRecord(cells.stream().map(Csv::cellOf).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String text() {
    return text.toString();
  }

  private static String cellOf(Object value) {
    if (value instanceof Double number) {
      return Spreadsheet.number(number);
    }
    return value instanceof Number
        ? value.toString()
        : Spreadsheet.text(
            INNER_FORMULA
                .matcher(UNPRINTABLE.matcher(value.toString()).replaceAll(" "))
                .replaceAll("'"));
  }
}
