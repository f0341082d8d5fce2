package dev.taut.ui.run.chart;

import dev.taut.engine.result.History;
import dev.taut.report.chart.ChartStyle;
import dev.taut.report.chart.Course;
import dev.taut.report.chart.CourseChart;
import dev.taut.report.chart.Measure;
import dev.taut.report.chart.Picture;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/**
 * Draws a chart that nobody sees, while the window is idle. Loading the classes and fonts during
 * the first run would hold the window up, and delay the first real chart.
 */
final class Rehearsal {
  private static final AtomicBoolean BEGUN = new AtomicBoolean();
  private static final int SIDE = 200;

  private Rehearsal() {}

  static void once() {
    if (BEGUN.compareAndSet(false, true)) {
      Job.createSystem("Preparing charts", (ICoreRunnable) monitor -> draw()).schedule();
    }
  }

  private static void draw() {
    History history =
        new History(
            List.of(new History.Trace("", "", false)),
            List.of(
                new History.Sample(1, 2, 1, 0, List.of(0.0)),
                new History.Sample(10, 1, 0, 1, List.of(0.0))));
    List<Course> courses = List.of(new Course("", "", history));
    Measure first = Measure.offeredBy(courses).get(0);
    new Picture(CourseChart.of(first, courses, ChartStyle.PRINT), SIDE, SIDE, 100).image();
  }
}
