package dev.taut.simulation.output;

import dev.taut.model.text.Encoding;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;

/** Reads lines, and passes over any that is too long to be meant for reading. */
final class LineReader implements AutoCloseable {
  private static final int LONGEST = 1 << 20;

  private final Reader reader;
  private final char[] buffer = new char[1 << 14];
  private int at;
  private int end;

  LineReader(Path file) throws IOException {
    reader = Encoding.open(file);
  }

  /** Cutting a line short could cut a number short, so a long one reads as empty. */
  @Nullable
  String next() throws IOException {
    StringBuilder line = new StringBuilder();
    while (true) {
      if (at == end) {
        at = 0;
        end = Math.max(0, reader.read(buffer));
        if (end == 0) {
          return line.isEmpty() || line.length() > LONGEST ? null : line.toString();
        }
      }
      int start = at;
      while (at < end && buffer[at] != '\n' && buffer[at] != '\r') {
        at++;
      }
      if (line.length() <= LONGEST) {
        line.append(buffer, start, at - start);
      }
      if (at < end) {
        at++;
        return line.length() > LONGEST ? "" : line.toString();
      }
    }
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
