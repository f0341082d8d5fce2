package dev.taut.report.chart;

/** Makes users' text fit to be drawn. */
final class Captions {
  private Captions() {}

  /** Returns one line of at most so many characters. The end stays, as it often holds an index. */
  static String fit(String text, int most) {
    int[] letters =
        text.replaceAll("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]", " ").codePoints().toArray();
    int tail = most / 2;
    return letters.length <= most
        ? new String(letters, 0, letters.length)
        : new String(letters, 0, most - tail - 1)
            + "…"
            + new String(letters, letters.length - tail, tail);
  }
}
