package dev.taut.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;

/** The look of all charts, derived from the colours of the page that shows them. */
public record ChartStyle(Color paper, Color ink) {
  /** For files, which end up on white pages whatever the window's theme. */
  public static final ChartStyle PRINT = new ChartStyle(Color.WHITE, new Color(0x1f2328));

  static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  static final Font BOLD = FONT.deriveFont(Font.BOLD);
  static final Font SMALL = FONT.deriveFont(10f);

  private static final int[] ON_LIGHT = {
    0x1b5fa8, 0xd9730d, 0x13876b, 0xb83280, 0x6b4fc8, 0x8a7a00, 0x1a9cc4, 0x6b7280
  };
  private static final int[] ON_DARK = {
    0x6eb4fa, 0xffb057, 0x52cfa5, 0xf585c0, 0xb39dff, 0xd9cf5a, 0x7fe3f0, 0xb4bac4
  };

  /** Returns a style for a background, with ink that is sure to show on it. */
  public static ChartStyle on(Color paper) {
    return new ChartStyle(paper, isDark(paper) ? new Color(0xe6e8eb) : PRINT.ink);
  }

  Color feasible() {
    return series(0);
  }

  Color infeasible() {
    return isDark(paper) ? new Color(0xffa35c) : new Color(0xb8500a);
  }

  Color series(int index) {
    return new Color((isDark(paper) ? ON_DARK : ON_LIGHT)[index % ON_LIGHT.length]);
  }

  /** Dashes tell series apart once the colours have run out. */
  static Stroke seriesStroke(int index, float width) {
    return switch (index / ON_LIGHT.length % 4) {
      case 0 -> solid(width);
      case 1 -> dashed(width, 6, 3);
      case 2 -> dashed(width, 2, 2);
      default -> dashed(width, 8, 2, 2, 2);
    };
  }

  static Stroke solid(float width) {
    return new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  static Stroke dashed(float width, float... pattern) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0);
  }

  /** Returns a colour faded towards the paper: a strength of 0 is the paper itself. */
  Color faded(Color colour, double strength) {
    return new Color(
        mix(paper.getRed(), colour.getRed(), strength),
        mix(paper.getGreen(), colour.getGreen(), strength),
        mix(paper.getBlue(), colour.getBlue(), strength));
  }

  Color grey(double strength) {
    return faded(ink, strength);
  }

  static Color translucent(Color colour, double opacity) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
  }

  private static boolean isDark(Color colour) {
    return 0.3 * colour.getRed() + 0.6 * colour.getGreen() + 0.1 * colour.getBlue() < 128;
  }

  private static int mix(int from, int to, double share) {
    return (int) Math.round(from + (to - from) * share);
  }
}
