package dev.taut.model.flat;

/**
 * What users call one element of a statement, and where it is declared.
 *
 * @param name with its indices: {@code stress[2]}
 * @param description empty if there is none
 */
public record Label(String name, String description, int line) {}
