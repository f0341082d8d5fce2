package dev.taut.report.chart;

import dev.taut.engine.result.History;
import dev.taut.engine.result.History.Sample;
import dev.taut.report.Wording;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.text.NumberFormat;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * The best design's course over a run. Until something is feasible the objective means nothing, so
 * that phase is shaded and shows the violation instead.
 */
public final class ConvergenceChart {
  /** JFreeChart's axes fail on ranges that overflow. */
  private static final double LARGEST = 1e300;

  private final XYPlot plot = new XYPlot();
  private final ChartStyle style;
  private int curves;

  private ConvergenceChart(ChartStyle style) {
    this.style = style;
  }

  public static JFreeChart of(History history, String objective, ChartStyle style) {
    List<Sample> samples = history.samples();
    List<Sample> feasible = samples.stream().filter(each -> each.violation() == 0).toList();
    List<Sample> infeasible = samples.stream().filter(each -> each.violation() > 0).toList();
    ConvergenceChart chart = new ConvergenceChart(style);
    ValueAxis evaluations = chart.addEvaluations(samples);
    if (!feasible.isEmpty() || infeasible.isEmpty()) {
      XYSeries best = series(feasible, Sample::objective);
      chart.addCurve(best, objectiveAxis("Best " + objective, best), style.feasible());
    }
    if (!infeasible.isEmpty()) {
      XYSeries least = series(infeasible, each -> Math.max(1 / LARGEST, each.violation()));
      chart.addCurve(
          least, decades("Violation", least.getMinY(), least.getMaxY()), style.infeasible());
      chart.shade(
          evaluations.getLowerBound(),
          feasible.isEmpty() ? evaluations.getUpperBound() : feasible.get(0).evaluations());
    }
    return style.frame(chart.plot);
  }

  private ValueAxis addEvaluations(List<Sample> samples) {
    DoubleSummaryStatistics spent =
        samples.stream().mapToDouble(Sample::evaluations).summaryStatistics();
    LogAxis axis =
        samples.isEmpty()
            ? decades("Evaluations", 1, 100)
            : decades("Evaluations", spent.getMin(), spent.getMax());
    axis.setNumberFormatOverride(NumberFormat.getIntegerInstance(Locale.ROOT));
    plot.setDomainAxis(style.dress(axis, style.ink()));
    return axis;
  }

  private void addCurve(XYSeries series, ValueAxis axis, Color colour) {
    XYLineAndShapeRenderer renderer = new XYStepRenderer();
    renderer.setSeriesPaint(0, colour);
    renderer.setSeriesStroke(0, new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    plot.setRangeAxis(curves, style.dress(axis, colour));
    plot.setRangeAxisLocation(
        curves, curves == 0 ? AxisLocation.TOP_OR_LEFT : AxisLocation.BOTTOM_OR_RIGHT);
    addLayer(series, renderer);
    if (!series.isEmpty()) {
      XYSeries latest = new XYSeries("latest");
      latest.add(series.getDataItem(series.getItemCount() - 1));
      XYLineAndShapeRenderer dot = new XYLineAndShapeRenderer(false, true);
      dot.setSeriesPaint(0, colour);
      dot.setSeriesShape(0, new Ellipse2D.Double(-3, -3, 6, 6));
      addLayer(latest, dot);
    }
    curves++;
  }

  private void addLayer(XYSeries series, XYLineAndShapeRenderer renderer) {
    int layer = plot.getDataset() == null ? 0 : plot.getDatasetCount();
    plot.setDataset(layer, new XYSeriesCollection(series));
    plot.setRenderer(layer, renderer);
    plot.mapDatasetToRangeAxis(layer, curves);
  }

  private void shade(double from, double to) {
    IntervalMarker phase = new IntervalMarker(from, to, style.faded(style.infeasible(), 0.12));
    phase.setOutlinePaint(null);
    phase.setLabel("infeasible");
    phase.setLabelFont(ChartStyle.FONT);
    phase.setLabelPaint(style.infeasible());
    phase.setLabelBackgroundColor(new Color(0, true));
    phase.setLabelAnchor(RectangleAnchor.BOTTOM_LEFT);
    phase.setLabelTextAnchor(TextAnchor.BOTTOM_LEFT);
    plot.addDomainMarker(phase, Layer.BACKGROUND);
  }

  private static XYSeries series(List<Sample> samples, ToDoubleFunction<Sample> value) {
    XYSeries series = new XYSeries("samples");
    for (Sample sample : samples) {
      series.add(
          sample.evaluations(), Math.max(-LARGEST, Math.min(LARGEST, value.applyAsDouble(sample))));
    }
    return series;
  }

  private static ValueAxis objectiveAxis(String label, XYSeries values) {
    NumberAxis axis = new NumberAxis(label);
    axis.setTickLabelsVisible(!values.isEmpty());
    axis.setStandardTickUnits(new NumberTickUnitSource(false, new TickFormat(Wording.DIGITS)));
    if (!values.isEmpty()) {
      double low = values.getMinY();
      double high = values.getMaxY();
      // A level curve still needs ticks that read differently.
      double margin = Math.max(0.06 * (high - low), Math.max(1e-5 * Math.abs(high), 1e-12));
      axis.setRange(low - margin, high + margin);
    }
    return axis;
  }

  /** Returns a logarithmic axis with a few ticks, all on powers of ten. */
  private static LogAxis decades(String label, double least, double most) {
    double low = Math.floor(Math.log10(least));
    double high = Math.max(low + 1.05, Math.log10(most) + 0.1);
    LogAxis axis = new LogAxis(label);
    axis.setSmallestValue(0.001 / LARGEST);
    axis.setRange(Math.pow(10, low - 0.01), Math.pow(10, high));
    axis.setTickUnit(new NumberTickUnit(Math.ceil((high - low) / 6), new TickFormat(1), 1));
    axis.setNumberFormatOverride(new TickFormat(1));
    return axis;
  }
}
