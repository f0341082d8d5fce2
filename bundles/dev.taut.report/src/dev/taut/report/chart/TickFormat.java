package dev.taut.report.chart;

import dev.taut.model.text.Numbers;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Writes an axis's numbers as the tables do, whatever the locale. */
@NonNullByDefault({})
final class TickFormat extends NumberFormat {
  private static final long serialVersionUID = 1;

  private final int digits;

  TickFormat(int digits) {
    this.digits = digits;
  }

  @Override
  public StringBuffer format(double value, StringBuffer text, FieldPosition position) {
    return text.append(Numbers.rounded(value, digits));
  }

  @Override
  public StringBuffer format(long value, StringBuffer text, FieldPosition position) {
    return format((double) value, text, position);
  }

  @Override
  public Number parse(String text, ParsePosition position) {
    return getInstance(Locale.ROOT).parse(text, position);
  }
}
