package dev.taut.model.unroll;

import dev.taut.model.Expression;
import dev.taut.model.Measure;
import dev.taut.model.Table;
import dev.taut.model.UnitSymbol;
import java.util.List;
import java.util.stream.Stream;

/**
 * A declaration's formula, or a part of its table.
 *
 * @param units those after the tables around it, innermost first
 */
record Entry(Expression formula, List<UnitSymbol> units) {
  static Entry of(Expression formula) {
    return unwrapped(formula, List.of());
  }

  Entry part(int place) {
    return unwrapped(((Table) formula).getEntries().get(place), units);
  }

  /** Returns the first entry that is no table. */
  Entry first() {
    return formula instanceof Table ? part(0).first() : this;
  }

  /** Gives the formula's value the units of its tables. */
  Value measured(Value value, Converter converter) {
    Value measured = value;
    for (UnitSymbol unit : units) {
      measured = converter.given(measured, unit);
    }
    return measured;
  }

  private static Entry unwrapped(Expression formula, List<UnitSymbol> outer) {
    return formula instanceof Measure measure && measure.getValue() instanceof Table table
        ? new Entry(table, Stream.concat(Stream.of(measure.getUnit()), outer.stream()).toList())
        : new Entry(formula, outer);
  }
}
