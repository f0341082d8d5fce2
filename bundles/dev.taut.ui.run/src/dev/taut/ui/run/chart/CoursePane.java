package dev.taut.ui.run.chart;

import dev.taut.report.chart.Course;
import dev.taut.report.chart.CourseChart;
import dev.taut.report.chart.Measure;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** Charts the course of some runs, by the measure that the user chooses. */
public final class CoursePane extends Composite {
  private final ChartCanvas canvas;
  private final Combo kinds;
  private List<Course> courses = List.of();

  /** Kept while the runs lack it, so that it comes back with runs that have it. */
  private Measure wanted = Measure.Common.CONVERGENCE;

  public CoursePane(Composite parent) {
    super(parent, SWT.NONE);
    ChartBar bar = new ChartBar(this, "course");
    canvas = bar.canvas();
    kinds = bar.addCombo("Show:", "kind", SWT.READ_ONLY);
    bar.addExport();
    Rehearsal.once();
    kinds.addListener(
        SWT.Selection,
        event -> {
          wanted = Measure.offeredBy(courses).get(Math.max(0, kinds.getSelectionIndex()));
          refresh();
        });
    refresh();
  }

  public void show(List<Course> newCourses) {
    courses = List.copyOf(newCourses);
    refresh();
  }

  private void refresh() {
    List<Course> shown = courses;
    List<Measure> offered = Measure.offeredBy(shown);
    int chosen = Math.max(0, offered.indexOf(wanted));
    Measure measure = offered.get(chosen);
    ChartBar.offer(kinds, offered.stream().map(Measure::title).toList(), chosen);
    if (shown.isEmpty()) {
      canvas.say("Run a problem, or select runs, to chart their course.");
    } else {
      canvas.setFileName(measure.title());
      canvas.show(style -> CourseChart.of(measure, shown, style));
    }
  }
}
