package dev.taut.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.engine.result.History;
import dev.taut.engine.result.History.Sample;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvergenceChartTest {
  private static final ChartStyle STYLE = new ChartStyle(Color.WHITE, Color.BLACK);

  @Test
  void theInfeasiblePhaseIsShadedAndLeftOutOfTheObjectivesRange() {
    XYPlot plot = chart(sample(10, -500, 3), sample(20, 4, 0), sample(40, 2, 0)).getXYPlot();
    assertEquals("Best cost", plot.getRangeAxis(0).getLabel());
    assertEquals("Violation", plot.getRangeAxis(1).getLabel());
    assertTrue(plot.getRangeAxis(0).getLowerBound() > 0);
    IntervalMarker phase =
        (IntervalMarker) plot.getDomainMarkers(Layer.BACKGROUND).iterator().next();
    assertEquals(20, phase.getEndValue());
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0",
    "5, 5, 0",
    "1.7e308, -1.7e308, 0",
    "1e-320, 0, 0",
    "-1e20, -1e20, 0",
    "1, 1, 1e-320",
    "1, 1, Infinity"
  })
  void extremeValuesStillGiveACurve(double first, double last, double violation) {
    BufferedImage picture =
        chart(
                sample(1, Double.NaN, Double.NaN),
                sample(10, first, violation),
                sample(90, last, violation))
            .createBufferedImage(400, 200);
    int curve = (violation == 0 ? STYLE.feasible() : STYLE.infeasible()).getRGB();
    int[] middle = picture.getRGB(150, 0, 200, 200, null, 0, 200);
    assertTrue(Arrays.stream(middle).anyMatch(pixel -> pixel == curve));
  }

  private static JFreeChart chart(Sample... samples) {
    return ConvergenceChart.of(new History(List.of(), List.of(samples)), "cost", STYLE);
  }

  private static Sample sample(long evaluations, double objective, double violation) {
    return new Sample(evaluations, objective, violation, 0, List.of());
  }
}
