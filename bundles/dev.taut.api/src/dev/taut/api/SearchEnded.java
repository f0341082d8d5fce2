package dev.taut.api;

/** Unwinds an algorithm when its run is over. It is no error: let it pass. */
public final class SearchEnded extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the signal. */
  public SearchEnded() {
    super("The run has ended", null, false, false);
  }
}
