package dev.taut.api;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The one declaration of something that users may set. Forms, {@code taut list}, validation and
 * result files all come from it.
 *
 * <pre>{@code
 * static final Setting<Double> FACTOR =
 *     Setting.number("factor", 1e6, "What one unit of violation costs.").atLeast(0);
 * }</pre>
 *
 * @param <T> the type of the value
 */
public final class Setting<T> {
  /** What users type to leave a value to the method. */
  public static final String AUTO = "auto";

  private static final Pattern KEY = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

  private final String key;
  private final String help;
  private final Domain domain;
  private final Function<String, T> reader;
  private final String defaultText;

  private Setting(
      String key, String help, Domain domain, Function<String, T> reader, String defaultText) {
    if (!KEY.matcher(key).matches()) {
      throw new IllegalArgumentException("A key is lower-case words joined by hyphens: " + key);
    }
    this.key = key;
    this.help = help;
    this.domain = domain;
    this.reader = reader;
    this.defaultText = normalize(defaultText);
  }

  /** Declares a finite real number. */
  public static Setting<Double> number(String key, double defaultValue, String help) {
    return new Setting<>(key, help, Domain.numbers(), Double::valueOf, "" + defaultValue);
  }

  /** Declares a whole number. */
  public static Setting<Integer> integer(String key, int defaultValue, String help) {
    return new Setting<>(key, help, Domain.integers(), Integer::valueOf, "" + defaultValue);
  }

  /** Declares a switch. */
  public static Setting<Boolean> flag(String key, boolean defaultValue, String help) {
    return new Setting<>(key, help, Domain.flags(), Boolean::valueOf, "" + defaultValue);
  }

  /** Declares one of an enum's constants. Users write {@code PER_GENE} as {@code per-gene}. */
  public static <E extends Enum<E>> Setting<E> choice(String key, E defaultValue, String help) {
    Map<String, E> constants = new LinkedHashMap<>();
    for (E constant : EnumSet.allOf(defaultValue.getDeclaringClass())) {
      constants.put(spell(constant), constant);
    }
    Domain domain = Domain.oneOf(List.copyOf(constants.keySet()));
    return new Setting<>(
        key,
        help,
        domain,
        text -> Objects.requireNonNull(constants.get(text)),
        spell(defaultValue));
  }

  /** Declares a real number that the method works out itself unless the user gives one. */
  public static Setting<OptionalDouble> optionalNumber(String key, String help) {
    return new Setting<>(
        key,
        help,
        Domain.numbers().orAuto(),
        text ->
            AUTO.equals(text) ? OptionalDouble.empty() : OptionalDouble.of(Double.valueOf(text)),
        AUTO);
  }

  /** Declares a whole number that the method works out itself unless the user gives one. */
  public static Setting<OptionalInt> optionalInteger(String key, String help) {
    return new Setting<>(
        key,
        help,
        Domain.integers().orAuto(),
        text -> AUTO.equals(text) ? OptionalInt.empty() : OptionalInt.of(Integer.valueOf(text)),
        AUTO);
  }

  /** Returns this numeric setting with a lowest allowed value. */
  public Setting<T> atLeast(double minimum) {
    return new Setting<>(key, help, domain.limited(minimum, domain.maximum()), reader, defaultText);
  }

  /** Returns this numeric setting with a lowest and a highest allowed value. */
  public Setting<T> between(double minimum, double maximum) {
    return new Setting<>(key, help, domain.limited(minimum, maximum), reader, defaultText);
  }

  /** Returns the name used in {@code --set KEY=VALUE}. */
  public String key() {
    return key;
  }

  /** Returns a sentence that says what the setting does. */
  public String help() {
    return help;
  }

  /** Returns the values that are allowed. */
  public Domain domain() {
    return domain;
  }

  /** Returns the default as a user would type it. */
  public String defaultText() {
    return defaultText;
  }

  /**
   * Returns the standard spelling of a typed value.
   *
   * @throws IllegalArgumentException with a message for the user, if the value is not allowed
   */
  public String normalize(String text) {
    return domain
        .normalize(text)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    key + " must be " + domain.describe() + ", not '" + text + "'"));
  }

  /**
   * Returns the value that a text stands for.
   *
   * @throws IllegalArgumentException with a message for the user, if the value is not allowed
   */
  public T parse(String text) {
    return reader.apply(normalize(text));
  }

  private static String spell(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
