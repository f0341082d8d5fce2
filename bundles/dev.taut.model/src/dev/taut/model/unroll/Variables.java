package dev.taut.model.unroll;

import dev.taut.model.Catalogue;
import dev.taut.model.Expression;
import dev.taut.model.Interval;
import dev.taut.model.Variable;
import dev.taut.model.flat.FlatVariable;
import dev.taut.model.flat.FlatVariable.Kind;
import dev.taut.model.flat.Label;
import dev.taut.model.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;

/** Works out and checks the values that each variable may take. */
final class Variables {
  /** Past this, half a step is lost to rounding. */
  private static final double MAX_INTEGER = 1e15;

  private final Findings findings;
  private final Lowering lowering;

  Variables(Findings findings, Lowering lowering) {
    this.findings = findings;
    this.lowering = lowering;
  }

  Optional<FlatVariable> unroll(Variable variable, Label label, Bindings at) {
    return variable.getValues() instanceof Interval interval
        ? interval(interval, label, at)
        : catalogue((Catalogue) variable.getValues(), label, at);
  }

  private Optional<FlatVariable> interval(Interval interval, Label label, Bindings at) {
    OptionalDouble first =
        lowering.constant(AssumedBounds.valueOf(interval.getLower()), at, "A bound");
    OptionalDouble last =
        lowering.constant(AssumedBounds.valueOf(interval.getUpper()), at, "A bound");
    if (first.isEmpty() || last.isEmpty()) {
      return Optional.empty();
    }
    double lower = first.getAsDouble();
    double upper = last.getAsDouble();
    FlatVariable.Assumed assumed =
        new FlatVariable.Assumed(
            AssumedBounds.isAssumed(interval.getLower()),
            AssumedBounds.isAssumed(interval.getUpper()));
    String bounds = "The bounds of '" + label.name() + "' ";
    if (lower > upper) {
      String swapped = Numbers.exact(upper) + " .. " + Numbers.exact(lower);
      findings.error(interval, bounds + "are reversed. Put the lower one first: " + swapped + ".");
    } else if (Double.isInfinite(4 * (upper - lower))) {
      findings.error(interval, bounds + "are too far apart to compute with. Narrow them.");
    } else if (!interval.isInteger()) {
      return Optional.of(
          new FlatVariable(label, Kind.CONTINUOUS, lower, upper, List.of(), assumed));
    } else if (Math.ceil(lower) > Math.floor(upper)) {
      findings.error(interval, bounds + "hold no whole number. Widen them, or remove 'integer'.");
    } else if (Math.max(-lower, upper) > MAX_INTEGER) {
      findings.error(interval, bounds + "are too large for whole numbers. Keep them within 1e15.");
    } else {
      return Optional.of(
          new FlatVariable(
              label, Kind.INTEGER, Math.ceil(lower) + 0.0, Math.floor(upper), List.of(), assumed));
    }
    return Optional.empty();
  }

  private Optional<FlatVariable> catalogue(Catalogue catalogue, Label label, Bindings at) {
    TreeSet<Double> values = new TreeSet<>();
    for (Expression entry : catalogue.getEntries()) {
      lowering.constant(entry, at, "A catalogue value").ifPresent(value -> values.add(value + 0.0));
    }
    return values.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new FlatVariable(
                label, Kind.CATALOGUE, values.first(), values.last(), List.copyOf(values)));
  }
}
