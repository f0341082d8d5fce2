package dev.taut.model.unroll;

import dev.taut.model.Declaration;
import dev.taut.model.flat.GraphBuilder;
import java.util.function.IntSupplier;

/** One scalar of a parameter, variable or quantity. */
final class Element extends Agenda.Task {
  private final Declaration declaration;
  private final Bindings bindings;
  private final IntSupplier definition;
  private int term = GraphBuilder.BROKEN;

  Element(Declaration declaration, Bindings bindings, IntSupplier definition) {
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
    term = definition.getAsInt();
  }

  Bindings bindings() {
    return bindings;
  }

  int term(Agenda agenda) {
    return agenda.require(this) ? term : GraphBuilder.BROKEN;
  }
}
