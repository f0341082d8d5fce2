package dev.taut.ui.run.result;

import dev.taut.engine.result.Explanation;
import dev.taut.engine.result.Sheet;
import dev.taut.engine.result.Sheet.Check;
import dev.taut.engine.result.Sheet.Choice;
import dev.taut.model.flat.Label;
import dev.taut.report.Wording;
import dev.taut.ui.Colour;
import dev.taut.ui.run.result.SheetTable.Column;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** A design's variables and constraints, in the columns that the command line prints. */
final class SheetTables {
  private final SheetTable<Choice> variables;
  private final SheetTable<Check> constraints;
  private Explanation explanation = Explanation.NONE;

  SheetTables(Composite parent, Consumer<Label> onOpen) {
    variables = new SheetTable<>(parent, "variables", variableColumns(), SheetTables::emphasis);
    constraints =
        new SheetTable<>(parent, "constraints", constraintColumns(), SheetTables::emphasis);
    variables.onOpen(choice -> onOpen.accept(choice.label()));
    constraints.onOpen(check -> onOpen.accept(check.label()));
  }

  void show(Optional<Sheet> design, Explanation why) {
    explanation = why;
    variables.show(design.map(Sheet::variables).orElse(List.of()));
    constraints.show(design.map(Sheet::constraints).orElse(List.of()));
  }

  private List<Column<Choice>> variableColumns() {
    return List.of(
        new Column<Choice>("Variable", SWT.LEFT, choice -> choice.label().name()),
        new Column<Choice>("Value", SWT.RIGHT, choice -> Wording.value(choice, Wording.DIGITS)),
        new Column<Choice>("Range", SWT.LEFT, choice -> Wording.range(choice.variable())),
        new Column<Choice>("State", SWT.LEFT, Wording::state),
        new Column<Choice>(Wording.PRICE, SWT.RIGHT, choice -> Wording.price(choice, explanation)),
        new Column<Choice>("Description", SWT.LEFT, choice -> choice.label().description()));
  }

  private List<Column<Check>> constraintColumns() {
    return List.of(
        new Column<Check>("Constraint", SWT.LEFT, check -> check.label().name()),
        new Column<Check>("Value", SWT.RIGHT, check -> Wording.value(check, Wording.DIGITS)),
        new Column<Check>("Limit", SWT.LEFT, check -> Wording.limit(check, Wording.DIGITS)),
        new Column<Check>("Margin", SWT.RIGHT, Wording::margin),
        new Column<Check>("State", SWT.LEFT, Wording::state),
        new Column<Check>(Wording.PRICE, SWT.RIGHT, check -> Wording.price(check, explanation)),
        new Column<Check>("Description", SWT.LEFT, check -> check.label().description()));
  }

  private static Optional<Colour> emphasis(Choice choice) {
    return emphasis(choice.isAllowed(), choice.isAtLower() || choice.isAtUpper());
  }

  private static Optional<Colour> emphasis(Check check) {
    return emphasis(check.holds(), check.binding());
  }

  private static Optional<Colour> emphasis(boolean holds, boolean binding) {
    if (!holds) {
      return Optional.of(Colour.VIOLATED);
    }
    return binding ? Optional.of(Colour.BINDING) : Optional.empty();
  }
}
