package dev.taut.simulation.launch;

import dev.taut.model.text.Numbers;
import java.time.Duration;

/**
 * How a program ended.
 *
 * @param complaint a clause such as "it ended with status 3", or nothing if it ended well
 */
public record Exit(String complaint) {
  public static final Exit WELL = new Exit("");
  public static final Exit FLOODED =
      new Exit("it printed more than " + (Job.MOST_PRINTED_BYTES >> 20) + " MB, and was ended");

  /** A status above 128 is a signal's number plus 128, as shells and Java both give it. */
  public static Exit withStatus(int status) {
    if (status == 0) {
      return WELL;
    }
    return new Exit(
        status > 128 && status < 160
            ? "it crashed or was killed, with signal " + (status - 128)
            : "it ended with status " + status);
  }

  public static Exit after(Duration timeout) {
    return new Exit(
        "it was ended at its timeout of " + Numbers.rounded(timeout.toMillis() / 1e3, 6) + " s");
  }
}
