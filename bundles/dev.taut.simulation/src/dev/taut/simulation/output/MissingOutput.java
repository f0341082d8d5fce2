package dev.taut.simulation.output;

/** An output is not where it should be. The message is a clause for the user. */
public final class MissingOutput extends Exception {
  private static final long serialVersionUID = 1;

  MissingOutput(String reason) {
    super(reason, null, false, false);
  }
}
