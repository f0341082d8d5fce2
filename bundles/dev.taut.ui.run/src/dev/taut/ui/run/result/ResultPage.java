package dev.taut.ui.run.result;

import dev.taut.engine.problem.CompiledProblem;
import dev.taut.engine.result.Explanation;
import dev.taut.engine.result.History;
import dev.taut.engine.result.Result;
import dev.taut.engine.result.Sheet;
import dev.taut.engine.result.Status;
import dev.taut.engine.run.Snapshot;
import dev.taut.report.Wording;
import dev.taut.report.chart.ConvergenceChart;
import dev.taut.ui.Colour;
import dev.taut.ui.Page;
import dev.taut.ui.Widgets;
import dev.taut.ui.run.chart.ChartCanvas;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The widgets that show one run, from the verdict down to what it cost. */
final class ResultPage {
  private static final int LEAST_CHART_HEIGHT = 130;

  private final Page page;
  private final Label title;
  private final Label verdict;
  private final Label objective;
  private final Button cancel;
  private final SheetTables tables;
  private final ChartCanvas chart;
  private final Label effort;

  ResultPage(Composite parent, Runnable onCancel, IntConsumer onSourceLine) {
    page = new Page(parent, 5);
    Composite body = page.body();
    title = Widgets.paragraph(body, "title");
    title.setFont(JFaceResources.getHeaderFont());
    verdict = Widgets.paragraph(body, "verdict");
    objective = Widgets.paragraph(body, "objective");
    objective.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    cancel = new Button(body, SWT.PUSH);
    cancel.setText("Cancel");
    cancel.setToolTipText("Stop now, and keep the best design so far");
    cancel.addListener(SWT.Selection, event -> onCancel.run());
    GridDataFactory.swtDefaults().applyTo(cancel);
    tables = new SheetTables(body, label -> onSourceLine.accept(label.line()));
    chart = new ChartCanvas(body);
    Widgets.identify(chart, "convergence");
    GridDataFactory.fillDefaults().grab(true, true).hint(0, LEAST_CHART_HEIGHT).applyTo(chart);
    effort = Widgets.paragraph(body, "effort");
  }

  void focus() {
    page.setFocus();
  }

  void showNotice(String heading, String notice, boolean isFailure) {
    showWords(heading, notice, isFailure);
    showDesign(Optional.empty(), Explanation.NONE, "");
    Widgets.include(cancel, false);
    Widgets.include(chart, false);
    chart.clear();
    page.reflow();
  }

  void showSearch(CompiledProblem problem, Snapshot snapshot) {
    showWords(problem.title(), "Running: " + Wording.progress(snapshot), false);
    showDesign(Optional.empty(), Explanation.NONE, "");
    Widgets.include(cancel, true);
    showChart(problem, snapshot.history());
    page.reflow();
  }

  void showResult(CompiledProblem problem, Result result) {
    showWords(problem.title(), Wording.verdict(result), result.status() != Status.FEASIBLE);
    showDesign(result.design(), result.explanation(), Wording.effort(result));
    Widgets.include(cancel, false);
    showChart(problem, result.history());
    Widgets.include(chart, result.design().isPresent());
    page.reflow();
  }

  private void showWords(String heading, String sentence, boolean isFailure) {
    Widgets.say(title, heading);
    Widgets.say(verdict, sentence);
    verdict.setForeground(isFailure ? Colour.VIOLATED.get() : title.getForeground());
  }

  private void showDesign(Optional<Sheet> design, Explanation explanation, String cost) {
    Widgets.say(objective, design.map(ResultPage::objectiveOf).orElse(""));
    tables.show(design, explanation);
    Widgets.say(effort, cost);
  }

  private static String objectiveOf(Sheet sheet) {
    String description = sheet.objective().label().description();
    return Wording.objective(sheet, Wording.DIGITS)
        + (description.isEmpty() ? "" : " · " + description);
  }

  private void showChart(CompiledProblem problem, History history) {
    String name = problem.flat().objective().label().name();
    Widgets.include(chart, true);
    chart.show(style -> ConvergenceChart.of(history, name, style));
  }
}
