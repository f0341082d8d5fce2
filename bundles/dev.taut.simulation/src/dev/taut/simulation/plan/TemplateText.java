package dev.taut.simulation.plan;

import dev.taut.model.text.Characters;
import dev.taut.model.text.Encoding;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what saving and pasting did to a template, since few programs would read it. */
final class TemplateText {
  private static final Pattern LINE_END = Pattern.compile("\r\n?");
  private static final Pattern CONTROL_Z_AT_END = Pattern.compile("\\x1A\n?\\z");

  /** A line of equals signs is common in a deck, so only the outer markers count. */
  private static final Pattern OPENS_CONFLICT = Pattern.compile("(?m)^<{7}( |$)");

  private static final Pattern CLOSES_CONFLICT = Pattern.compile("(?m)^>{7}( |$)");

  private TemplateText() {}

  static String of(byte[] bytes) {
    String text = LINE_END.matcher(Encoding.textOf(bytes)).replaceAll("\n");
    text = CONTROL_Z_AT_END.matcher(Characters.tidy(text)).replaceFirst("");
    return straightened(straightened(text, "“”„", '"'), "‘’‚", '\'');
  }

  /** Returns where a merge has left its first marker. */
  static OptionalInt conflictIn(String text) {
    Matcher opening = OPENS_CONFLICT.matcher(text);
    return opening.find() && CLOSES_CONFLICT.matcher(text).find(opening.end())
        ? OptionalInt.of(opening.start())
        : OptionalInt.empty();
  }

  /** On a line that has straight quotes too, curly ones are meant: they may be inside a string. */
  private static String straightened(String text, String curly, char straight) {
    char[] result = text.toCharArray();
    int start = 0;
    boolean hasStraight = false;
    for (int end = 0; end <= result.length; end++) {
      if (end < result.length && result[end] != '\n') {
        hasStraight |= result[end] == straight;
        continue;
      }
      for (int i = start; i < end && !hasStraight; i++) {
        result[i] = curly.indexOf(result[i]) < 0 ? result[i] : straight;
      }
      start = end + 1;
      hasStraight = false;
    }
    return String.valueOf(result);
  }
}
