package dev.taut.engine;

import dev.taut.simulation.SimulationError;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Something that the user gave cannot be used. The message says where and why, and is all to show.
 */
public class BadInput extends Exception {
  private static final long serialVersionUID = 1;

  public BadInput(@Nullable String message) {
    super(message);
  }

  /** Explains a failure to read or write a file without the exception's jargon. */
  public static BadInput of(String action, Path file, IOException cause) {
    String reason =
        cause instanceof FileSystemException known ? known.getReason() : cause.getMessage();
    if (Files.isDirectory(file)) {
      reason = "it is a folder";
    } else if (cause instanceof NoSuchFileException) {
      reason = "there is no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission is denied";
    }
    return new BadInput(file + ": cannot " + action + " it: " + reason + ".");
  }

  public static BadInput of(Path problem, SimulationError cause) {
    return new BadInput(problem.getFileName() + ": " + cause.reason() + ".");
  }
}
