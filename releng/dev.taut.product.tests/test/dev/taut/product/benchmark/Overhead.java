package dev.taut.product.benchmark;

import static dev.taut.product.benchmark.Product.format;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;

/** What Taut adds to each simulation, with a program that takes next to no time. */
final class Overhead {
  private static final int STARTS = 300;
  private static final Path FOLDER = Path.of("releng/dev.taut.product.tests/target/overhead");

  /** The program prints its input back, so the template does the arithmetic. */
  private static final String PROBLEM =
      """
      var x[1..6] in -5 .. 5
      let bowl = sum(i in 1..6, (x[i] - i / 2)^2 + sin(3 * x[i]))
      let total = sum(i in 1..6, x[i])
      simulation echo: ["cat", "in.txt"]
        input "in.txt"
        output f
        output g
      minimize f
      constraint g <= 6
      """;

  private Overhead() {}

  static String table() throws Exception {
    Path problem = Files.writeString(Files.createDirectories(FOLDER).resolve("p.taut"), PROBLEM);
    Path template =
        Files.writeString(
            FOLDER.resolve("in.txt"), "filler\n".repeat(1000) + "f = {{bowl}}\ng = {{total}}\n");
    long start = System.nanoTime();
    for (int i = 0; i < STARTS; i++) {
      new ProcessBuilder("cat", template.toString())
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start()
          .waitFor();
    }
    double bare = (System.nanoTime() - start) / 1e6 / STARTS;
    StringBuilder table =
        new StringBuilder(
            "| Algorithm | Simulations | Milliseconds each | The program alone | Taut's own |\n|---|--:|--:|--:|--:|\n");
    for (String algorithm : new String[] {"de", "auto"}) {
      JsonObject run =
          Product.run(
                  "",
                  "solve "
                      + problem
                      + " --allow-commands --fresh --threads 1 --evaluations "
                      + STARTS
                      + " --algorithm "
                      + algorithm)
              .only();
      int simulations = run.get("simulations").getAsInt();
      double each = 1e3 * run.get("seconds").getAsDouble() / simulations;
      table.append(
          format(
              "| `%s` | %d | %.1f | %.1f | **%.1f** |\n",
              algorithm, simulations, each, bare, each - bare));
    }
    return table.toString();
  }
}
