package dev.taut.model.units;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads products, quotients and powers of symbols. */
final class UnitParser {
  private static final Pattern SYMBOL = Pattern.compile("[^*/^()+-]+");
  private static final Pattern EXPONENT =
      Pattern.compile("([+-]?\\d*\\.?\\d+)|\\(([+-]?\\d*\\.?\\d+)(?:/([1-9]\\d*))?\\)");

  private final String text;
  private int at;

  private UnitParser(String text) {
    this.text = text;
  }

  /** Only a temperature that stands alone keeps its zero: in W/(m*°C) a degree is a step. */
  static Unit parse(String text) {
    UnitParser parser = new UnitParser(text);
    Unit unit = parser.product();
    if (parser.at < text.length()) {
      throw parser.unreadable();
    }
    return unit;
  }

  private Unit product() {
    Unit unit = factor();
    while (accept("*")) {
      unit = unit.times(factor());
    }
    while (accept("/")) {
      unit = unit.times(factor().power(-1));
    }
    if (accept("*")) {
      throw new UnitError(
          "The unit '"
              + text
              + "' can be read in two ways. Put brackets around all that divides, as in W/(m*K), or write it last.");
    }
    return unit;
  }

  private Unit factor() {
    Unit unit;
    if (accept("(")) {
      unit = product();
      if (!accept(")")) {
        throw unreadable();
      }
    } else {
      String symbol = take(SYMBOL).group();
      unit = symbol.equals("1") ? Unit.ONE : UnitSymbols.find(symbol);
    }
    if (!accept("^")) {
      return unit;
    }
    Matcher exponent = take(EXPONENT);
    double top = Double.parseDouble(exponent.group(exponent.group(1) == null ? 2 : 1));
    return unit.power(
        exponent.group(3) == null ? top : top / Double.parseDouble(exponent.group(3)));
  }

  private Matcher take(Pattern pattern) {
    Matcher match = pattern.matcher(text).region(at, text.length());
    if (!match.lookingAt()) {
      throw unreadable();
    }
    at = match.end();
    return match;
  }

  private boolean accept(String sign) {
    boolean found = text.startsWith(sign, at);
    at += found ? 1 : 0;
    return found;
  }

  private UnitError unreadable() {
    return new UnitError(
        "Cannot read the unit '"
            + text
            + "'. Join symbols with * and /, and write powers with ^, as in lbf*ft or kg/m^3.");
  }
}
