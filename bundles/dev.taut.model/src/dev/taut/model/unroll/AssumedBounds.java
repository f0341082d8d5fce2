package dev.taut.model.unroll;

import dev.taut.model.Call;
import dev.taut.model.Expression;
import dev.taut.model.Interval;
import dev.taut.model.Measure;
import dev.taut.model.Variable;
import dev.taut.model.text.Spelling;
import java.util.List;

/**
 * Bounds written as {@code assumed(1000)}: they limit the search, but are no part of the problem.
 */
final class AssumedBounds {
  static final String FUNCTION = "assumed";

  private AssumedBounds() {}

  static boolean isAssumed(Expression bound) {
    return (bound instanceof Measure measure ? measure.getValue() : bound) instanceof Call call
        && call.getFunction().equals(FUNCTION)
        && call.getArguments().size() == 1;
  }

  /** Returns the formula of a bound, without the mark and any unit after that. */
  static Expression valueOf(Expression bound) {
    if (!isAssumed(bound)) {
      return bound;
    }
    return ((Call) (bound instanceof Measure measure ? measure.getValue() : bound))
        .getArguments()
        .get(0);
  }

  /** One warning covers them all, since an imported model may have thousands. */
  static void warn(List<Variable> declarations, Findings findings) {
    List<Variable> open =
        declarations.stream()
            .filter(
                each ->
                    each.getValues() instanceof Interval range
                        && (isAssumed(range.getLower()) || isAssumed(range.getUpper())))
            .toList();
    if (!open.isEmpty()) {
      findings.warning(
          open.get(0).getValues(),
          "The search keeps to assumed bounds on "
              + Spelling.listed(open.stream().map(Variable::getName).toList())
              + ", and would miss a better design outside them. Write real bounds where you know them.");
    }
  }
}
