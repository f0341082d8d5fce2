package dev.taut.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The values that a {@link Setting} allows, for building forms and help. */
public final class Domain {
  /** The type of a value. Later versions may add types. */
  public enum Type {
    /** A finite real number. */
    NUMBER,
    /** A whole number. */
    INTEGER,
    /** {@code true} or {@code false}. */
    FLAG,
    /** One of a few words. */
    CHOICE
  }

  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private final Type type;
  private final double minimum;
  private final double maximum;
  private final List<String> words;

  private Domain(Type type, double minimum, double maximum, List<String> words) {
    this.type = type;
    this.minimum = minimum;
    this.maximum = maximum;
    this.words = words;
  }

  static Domain numbers() {
    return new Domain(Type.NUMBER, -UNLIMITED, UNLIMITED, List.of());
  }

  static Domain integers() {
    return new Domain(Type.INTEGER, -UNLIMITED, UNLIMITED, List.of());
  }

  static Domain flags() {
    return new Domain(Type.FLAG, -UNLIMITED, UNLIMITED, List.of("true", "false"));
  }

  static Domain oneOf(List<String> words) {
    return new Domain(Type.CHOICE, -UNLIMITED, UNLIMITED, words);
  }

  Domain orAuto() {
    return new Domain(type, minimum, maximum, List.of(Setting.AUTO));
  }

  Domain limited(double lowest, double highest) {
    if (!isNumeric()) {
      throw new IllegalStateException("Only a number has a range");
    }
    return new Domain(type, lowest, highest, words);
  }

  /** Returns the type. */
  public Type type() {
    return type;
  }

  /** Returns the lowest allowed number, or negative infinity. */
  public double minimum() {
    return minimum;
  }

  /** Returns the highest allowed number, or positive infinity. */
  public double maximum() {
    return maximum;
  }

  /** Returns the allowed words: a flag's, a choice's, or {@code auto} for an optional number. */
  public List<String> words() {
    return words;
  }

  /** Returns a phrase such as "a whole number from 4 to 100, or auto". */
  public String describe() {
    if (!isNumeric()) {
      return String.join(" or ", words);
    }
    String phrase = type == Type.INTEGER ? "a whole number" : "a number";
    if (maximum < UNLIMITED) {
      phrase +=
          (minimum > -UNLIMITED ? " from " + spell(minimum) + " to " : " up to ") + spell(maximum);
    } else if (minimum > -UNLIMITED) {
      phrase += " from " + spell(minimum) + " up";
    }
    return words.isEmpty() ? phrase : phrase + ", or " + String.join(" or ", words);
  }

  Optional<String> normalize(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (words.contains(word)) {
      return Optional.of(word);
    }
    try {
      // Stricter than Double.parseDouble, which takes "NaN", "1f" and hexadecimal.
      double number = new BigDecimal(word).doubleValue();
      boolean fitsType =
          type == Type.INTEGER ? number == (int) number : isNumeric() && Double.isFinite(number);
      boolean allowed = fitsType && minimum <= number && number <= maximum;
      return allowed ? Optional.of(spell(number)) : Optional.empty();
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  private boolean isNumeric() {
    return type == Type.NUMBER || type == Type.INTEGER;
  }

  private static String spell(double number) {
    BigDecimal decimal = BigDecimal.valueOf(number).stripTrailingZeros();
    return Math.abs(decimal.scale()) <= 9
        ? decimal.toPlainString()
        : decimal.toString().replace("E+", "e").replace('E', 'e');
  }
}
