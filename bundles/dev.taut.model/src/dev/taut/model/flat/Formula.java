package dev.taut.model.flat;

/** A named term: a parameter, a quantity or the objective. */
public record Formula(Label label, int term) {}
