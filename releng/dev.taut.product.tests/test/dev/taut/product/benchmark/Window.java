package dev.taut.product.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** How the workbench responds. The measuring is done inside it, by classes of the UI tests. */
final class Window {
  private static final String MARK = "FIGURE ";

  private Window() {}

  /** Each benchmark has a workbench of its own, so that neither warms it up for the other. */
  static String responsiveness() throws IOException, InterruptedException {
    StringBuilder table = new StringBuilder("| Measure | Milliseconds |\n|---|--:|\n");
    for (String benchmark : List.of("StallBenchmark", "RevalidationBenchmark")) {
      Process process =
          new ProcessBuilder("releng/in-workbench", benchmark).redirectErrorStream(true).start();
      String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new IOException(benchmark + " failed:\n" + out);
      }
      out.lines()
          .filter(line -> line.startsWith(MARK))
          .forEach(line -> table.append(line.substring(MARK.length())).append('\n'));
    }
    return table.toString();
  }
}
