package dev.taut.model.unroll;

import dev.taut.model.Declaration;
import java.util.function.Supplier;

/** One scalar of a parameter, variable or quantity. */
final class Element extends Agenda.Task {
  private final Declaration declaration;
  private final Bindings bindings;
  private final Supplier<Value> definition;
  private Value value = Value.BROKEN;

  Element(Declaration declaration, Bindings bindings, Supplier<Value> definition) {
    this.declaration = declaration;
    this.bindings = bindings;
    this.definition = definition;
  }

  @Override
  String name() {
    return declaration.getName() + bindings.subscript();
  }

  @Override
  Declaration declaration() {
    return declaration;
  }

  @Override
  void compute() {
    value = definition.get();
  }

  Bindings bindings() {
    return bindings;
  }

  Value value(Agenda agenda) {
    return agenda.require(this) ? value : Value.BROKEN;
  }
}
