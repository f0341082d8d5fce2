package dev.taut.simulation.plan;

import dev.taut.model.text.Numbers;
import dev.taut.model.text.Spelling;
import java.util.ArrayList;
import java.util.IllegalFormatException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A text with places for numbers: {@code {{depth}}}, or with a format {@code {{depth:%8.3f}}}. */
public final class Template {
  /** With a sign and an exponent, this still fits the 20 characters of a Fortran field. */
  private static final int DIGITS = 13;

  /** An empty place gives nothing, which lets a text have two braces of its own in a row. */
  private static final int NOTHING = -1;

  private static final Pattern PLACE = Pattern.compile("\\{\\{([^{}\\r\\n]*)\\}\\}");
  private static final Pattern FORMAT = Pattern.compile("%[-+ 0]?\\d{0,2}(\\.\\d{1,2})?[feEg]");

  /** A fault at an offset in the text. */
  interface Complaints {
    void add(int offset, String message);
  }

  private record Hole(int start, int end, int term, String format) {}

  private final String text;
  private final List<Hole> holes = new ArrayList<>();

  Template(String text, Map<String, Integer> terms, Complaints complaints) {
    this.text = text;
    for (Matcher place = PLACE.matcher(text); place.find(); ) {
      String[] parts = place.group(1).split(":", 2);
      String name = parts[0].replaceAll("[\\s\\h]", "").replace("][", ",");
      String format = parts.length > 1 ? parts[1].strip() : "";
      Integer term = terms.get(name);
      if (place.group(1).isEmpty()) {
        holes.add(new Hole(place.start(), place.end(), NOTHING, ""));
      } else if (term == null) {
        complaints.add(
            place.start(),
            "Unknown name '"
                + name
                + "'."
                + (terms.containsKey(name + "[1]")
                    ? " Choose one element, as in " + name + "[1]."
                    : Spelling.suggest(
                        name,
                        terms.keySet(),
                        "A template takes the name of a variable, parameter or quantity. Give a formula a name with 'let'.")));
      } else if (!format.isEmpty() && !isFormat(format)) {
        complaints.add(
            place.start(), "'" + format + "' is no format. Write one such as %10.4f or %.6e.");
      } else {
        holes.add(new Hole(place.start(), place.end(), term, format));
      }
    }
  }

  public String text() {
    return text;
  }

  IntStream terms() {
    return holes.stream().mapToInt(Hole::term).filter(term -> term != NOTHING);
  }

  /** Takes the values of all terms. */
  String fill(double[] values) {
    StringBuilder filled = new StringBuilder();
    int done = 0;
    for (Hole hole : holes) {
      filled.append(text, done, hole.start);
      if (hole.term != NOTHING) {
        double value = values[hole.term] + 0.0;
        filled.append(
            hole.format.isEmpty()
                ? Numbers.rounded(value, DIGITS)
                : String.format(Locale.ROOT, hole.format, value));
      }
      done = hole.end;
    }
    return filled.append(text, done, text.length()).toString();
  }

  private static boolean isFormat(String format) {
    try {
      return FORMAT.matcher(format).matches() && !String.format(Locale.ROOT, format, 1.0).isEmpty();
    } catch (IllegalFormatException e) {
      return false;
    }
  }
}
