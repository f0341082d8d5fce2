package dev.taut.report.html;

import dev.taut.report.chart.ChartStyle;
import java.awt.AWTError;
import java.util.function.Function;
import org.jfree.chart.JFreeChart;

/** The charts of one page. */
final class Figures {
  private static final int WIDTH = 760;

  private int count;

  Html of(String caption, int height, Function<ChartStyle, JFreeChart> chart) {
    try {
      Html svg = Html.chart(chart.apply(ChartStyle.PRINT), WIDTH, height, "chart" + ++count + "-");
      return Html.tag("figure", svg, Html.tag("figcaption", caption));
    } catch (LinkageError | InternalError | AWTError | RuntimeException e) {
      // A server without fonts fails in any of these ways, and the rest is still worth having.
      return Html.tag(
          "p.note",
          "A chart is left out, since it could not be drawn. Charts need a Java with graphics, and a font.");
    }
  }
}
