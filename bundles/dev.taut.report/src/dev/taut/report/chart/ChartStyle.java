package dev.taut.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;

/** The look of all charts, derived from the colours of the page that shows them. */
public record ChartStyle(Color paper, Color ink) {
  static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

  Color feasible() {
    return isDark() ? new Color(0x6eb4fa) : new Color(0x1b5fa8);
  }

  Color infeasible() {
    return isDark() ? new Color(0xffa35c) : new Color(0xb8500a);
  }

  /** Returns a colour faded towards the paper: a strength of 0 is the paper itself. */
  Color faded(Color colour, double strength) {
    return new Color(
        mix(paper.getRed(), colour.getRed(), strength),
        mix(paper.getGreen(), colour.getGreen(), strength),
        mix(paper.getBlue(), colour.getBlue(), strength));
  }

  <A extends ValueAxis> A dress(A axis, Color labelColour) {
    axis.setLabelFont(FONT.deriveFont(Font.BOLD));
    axis.setLabelPaint(labelColour);
    axis.setTickLabelFont(FONT);
    axis.setTickLabelPaint(faded(ink, 0.8));
    axis.setAxisLinePaint(faded(ink, 0.4));
    axis.setTickMarkPaint(faded(ink, 0.4));
    axis.setMinorTickMarksVisible(false);
    return axis;
  }

  JFreeChart frame(XYPlot plot) {
    plot.setBackgroundPaint(paper);
    plot.setOutlineVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(new RectangleInsets(6, 0, 0, 8));
    plot.setDomainGridlinePaint(faded(ink, 0.1));
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlinePaint(faded(ink, 0.1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    JFreeChart chart = new JFreeChart(null, FONT, plot, false);
    chart.setBackgroundPaint(paper);
    return chart;
  }

  private boolean isDark() {
    return paper.getGreen() < ink.getGreen();
  }

  private static int mix(int from, int to, double share) {
    return (int) Math.round(from + (to - from) * share);
  }
}
