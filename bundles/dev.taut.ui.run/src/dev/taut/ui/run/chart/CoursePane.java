package dev.taut.ui.run.chart;

import dev.taut.report.chart.ConvergenceChart;
import dev.taut.report.chart.Course;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;

/** Charts the course of some runs. */
public final class CoursePane extends Composite {
  private final ChartCanvas canvas;

  public CoursePane(Composite parent) {
    super(parent, SWT.NONE);
    setLayout(new FillLayout());
    canvas = new ChartCanvas(this);
  }

  public void show(List<Course> courses) {
    if (courses.isEmpty()) {
      canvas.clear();
    } else {
      Course first = courses.get(0);
      canvas.show(style -> ConvergenceChart.of(first.history(), first.objective(), style));
    }
  }
}
