package dev.taut.model.flat;

/** How a constraint's value must stand to a limit. */
public enum Relation {
  AT_LEAST(">="),
  AT_MOST("<="),
  EQUAL("=");

  private final String symbol;

  Relation(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }

  /** Returns the relation with its sides exchanged. */
  public Relation mirrored() {
    return switch (this) {
      case AT_LEAST -> AT_MOST;
      case AT_MOST -> AT_LEAST;
      case EQUAL -> EQUAL;
    };
  }
}
