package dev.taut.ui.run.chart;

import dev.taut.engine.study.StudyResult;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;

/** Charts a study, one problem at a time. */
public final class StudyChartsPane extends Composite {
  private final ChartCanvas canvas;

  public StudyChartsPane(Composite parent) {
    super(parent, SWT.NONE);
    setLayout(new FillLayout());
    canvas = new ChartCanvas(this);
  }

  public void show(StudyResult result) {
    canvas.clear();
  }
}
