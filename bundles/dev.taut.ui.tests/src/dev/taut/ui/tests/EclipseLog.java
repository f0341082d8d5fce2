package dev.taut.ui.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the log's files, since errors come before any listener and after the last. */
final class EclipseLog {
  private static final Pattern ENTRY = Pattern.compile("(?m)^(?=!ENTRY )");
  private static final Pattern ERROR = Pattern.compile("(?m)^!(ENTRY|SUBENTRY \\d+) \\S+ 4 ");

  private final Path folder;
  private final Set<String> reported = new HashSet<>();

  EclipseLog(Path folder) {
    this.folder = folder;
  }

  /** Returns the errors that it has not returned before. A full log moves to another file. */
  synchronized String newErrors() {
    StringBuilder errors = new StringBuilder();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.log")) {
      for (Path file : files) {
        for (String entry :
            ENTRY.split(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))) {
          // The first line has the time to the millisecond.
          if (ERROR.matcher(entry).find()
              && reported.add(entry.lines().findFirst().orElseThrow())) {
            errors.append(entry);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return errors.toString();
  }
}
