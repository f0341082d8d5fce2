package dev.taut.simulation;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** No simulation can go on, whatever the design. The message is a clause for the user. */
public final class SimulationError extends Exception {
  private static final long serialVersionUID = 1;

  private final String reason;

  public SimulationError(String reason) {
    super(reason);
    this.reason = reason;
  }

  public static SimulationError ofStorage(Path place, IOException cause) {
    String why =
        cause instanceof FileSystemException known && known.getReason() != null
            ? known.getReason()
            : cause.getMessage();
    return new SimulationError(
        place
            + " cannot be written ("
            + (cause instanceof AccessDeniedException ? "permission is denied" : why)
            + "). Finished simulations are kept: mend that, and the same command goes on from here");
  }

  public String reason() {
    return reason;
  }
}
