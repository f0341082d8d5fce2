package dev.taut.report.chart;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.svg.SVGGraphics2D;
import org.jfree.svg.ViewBox;

/** The kinds of file that a chart can be saved as. */
public enum ChartFormat {
  SVG,
  /** With two pixels to the point, so that it prints well. */
  PNG;

  public String extension() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  public byte[] encode(JFreeChart chart, int width, int height) throws IOException {
    return switch (this) {
      case SVG ->
          ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svgElement(chart, width, height) + "\n")
              .getBytes(StandardCharsets.UTF_8);
      case PNG -> ChartUtils.encodeAsPNG(new Picture(chart, width, height, 200).image());
    };
  }

  /** Returns an svg element, which a web page can hold as it is. */
  public static String svgElement(JFreeChart chart, int width, int height) {
    SVGGraphics2D graphics = new SVGGraphics2D(width, height);
    graphics.setGeomDoubleConverter(value -> Double.toString(Math.round(100 * value) / 100.0));
    // The text was laid out in a wide face, so it fits in whichever of these a reader has.
    graphics.setFontFunction(family -> "DejaVu Sans, Verdana, sans-serif");
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
    return graphics.getSVGElement(null, true, new ViewBox(0, 0, width, height), null, null);
  }
}
