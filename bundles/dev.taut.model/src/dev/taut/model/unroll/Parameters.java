package dev.taut.model.unroll;

import dev.taut.model.Parameter;

/** Works out the elements of parameters, from the file or from a value given in its place. */
final class Parameters {
  private static final String ROLE = "A parameter";

  private final Lowering lowering;
  private final Converter converter;
  private final Overrides overrides;
  private final boolean looksUpUnits;

  Parameters(Findings findings, Lowering lowering, Overrides overrides) {
    this.lowering = lowering;
    this.converter = lowering.converter();
    this.overrides = overrides;
    // Without units, a formula that is replaced is never looked at.
    this.looksUpUnits = !overrides.isEmpty() && Declared.hasUnits(findings.source().problem());
  }

  /** The entry is the file's own, or part of a value that is given for the whole parameter. */
  Value valueOf(Parameter parameter, Entry entry, Bindings at) {
    String name = parameter.getName();
    String element = overrides.isEmpty() ? name : name + at.subscript();
    if (!overrides.has(name) && !overrides.has(element)) {
      return converter.as(constant(entry, at), parameter);
    }
    Entry given = overrides.has(element) ? Entry.of(overrides.or(element, entry.formula())) : entry;
    Value value = constant(given, at);
    Value own = looksUpUnits ? ownValue(parameter, entry, at) : Value.plain(value.term());
    return own.isAny()
        ? value
        : converter.checked(given.formula(), () -> converter.given(value, own.shown()));
  }

  private Value ownValue(Parameter parameter, Entry entry, Bindings at) {
    Entry own = overrides.has(parameter.getName()) ? Entry.of(parameter.getValue()).first() : entry;
    return converter.as(own.measured(lowering.number(own.formula(), at), converter), parameter);
  }

  private Value constant(Entry entry, Bindings at) {
    return entry.measured(lowering.constant(entry.formula(), at, ROLE), converter);
  }
}
