package dev.taut.ui.run.chart;

import dev.taut.engine.problem.CompiledProblem;
import dev.taut.engine.result.Sheet;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;

/** Maps the design space over two variables. */
public final class MapPane extends Composite {
  private final ChartCanvas canvas;

  public MapPane(Composite parent) {
    super(parent, SWT.NONE);
    setLayout(new FillLayout());
    canvas = new ChartCanvas(this);
  }

  public void show(CompiledProblem problem, Sheet best, List<Sheet> optima) {
    canvas.clear();
  }

  public void clear() {
    canvas.clear();
  }
}
