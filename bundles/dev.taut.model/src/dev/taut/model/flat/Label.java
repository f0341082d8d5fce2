package dev.taut.model.flat;

/**
 * What users call one element of a statement, and where it is declared.
 *
 * @param name with its indices: {@code stress[2]}
 * @param description empty if there is none
 * @param unit of all its numbers, without brackets: {@code N/mm^2}; empty if there is none
 */
public record Label(String name, String description, int line, String unit) {
  public Label(String name, String description, int line) {
    this(name, description, line, "");
  }

  public Label in(String otherUnit) {
    return new Label(name, description, line, otherUnit);
  }
}
