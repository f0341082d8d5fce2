package dev.taut.engine;

import dev.taut.model.text.AtomicFile;
import dev.taut.model.text.Encoding;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Reads and writes users' files, with failures put in words. */
public final class TextFiles {

  private TextFiles() {}

  public static String read(Path file) throws BadInput {
    int limit = Encoding.MAX_MEGABYTES << 20;
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw new BadInput(
            file + ": the file is larger than the limit of " + Encoding.MAX_MEGABYTES + " MB.");
      }
      return Encoding.textOf(bytes);
    } catch (IOException e) {
      throw BadInput.of("read", file, e);
    }
  }

  public static void write(Path file, String text) throws BadInput {
    try {
      AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw BadInput.of("write", file, e);
    }
  }

  /** Fails before a long run, rather than after it, if its result could not be saved. */
  public static void requireWritable(Path file) throws BadInput {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file) || !Files.isDirectory(folder)) {
      throw BadInput.of("write", file, new NoSuchFileException(file.toString()));
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw BadInput.of("write", file, new AccessDeniedException(file.toString()));
    }
  }

  /** Returns how one file refers to another, in a form that holds on any machine. */
  public static String relative(Path from, Path to) {
    Path folder = from.toAbsolutePath().normalize().resolveSibling("");
    if (!Objects.equals(folder.getRoot(), to.toAbsolutePath().getRoot())) {
      // No relative path leads to another drive.
      return String.valueOf(to.getFileName());
    }
    return folder
        .relativize(to.toAbsolutePath().normalize())
        .toString()
        .replace(File.separatorChar, '/');
  }
}
