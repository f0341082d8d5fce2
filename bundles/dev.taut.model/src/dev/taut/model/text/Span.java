package dev.taut.model.text;

/** A stretch of a text, in UTF-16 units from its start. */
public record Span(int start, int end) {
  public int length() {
    return end - start;
  }
}
