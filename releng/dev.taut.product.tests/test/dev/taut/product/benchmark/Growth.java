package dev.taut.product.benchmark;

import static dev.taut.product.benchmark.Product.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How the time of {@code taut check} grows when a file doubles, up to near its limit. */
final class Growth {
  private static final Path FOLDER = Path.of("releng/dev.taut.product.tests/target/growth");
  private static final String BASE = "var x in 0 .. 1\nminimize x\n";

  private static final Pattern TIME = Pattern.compile("(\\d+)m([\\d.]+)s");
  private static final Pattern FAILURE = Pattern.compile("too large|memory|Exception|Error");

  /** A kind of file, at its largest size. */
  private record Shape(String name, int largest, IntFunction<String> text) {}

  private static final List<Shape> SHAPES =
      List.of(
          new Shape("Statements", 200_000, n -> each(n, i -> "constraint x <= " + i + "\n")),
          new Shape("Statements on one line", 200_000, n -> each(n, i -> "Let σ" + i + " = x² ")),
          new Shape("Terms written out", 400_000, n -> "let s = 0" + each(n, i -> " + x / " + i)),
          new Shape("Terms of a `sum`", 1_000_000, n -> "let s = sum(i in 1.." + n + ", x / i)"),
          new Shape(
              "Quantities in a chain",
              200_000,
              n ->
                  "let a"
                      + (n + 1)
                      + " = x\n"
                      + each(n, i -> "let a" + i + " = a" + (i + 1) + " + 1\n")),
          new Shape(
              "Names, each with a misspelt use",
              200_000,
              n -> each(n, i -> "let name" + i + " = nmae" + i + "\n")));

  private Growth() {}

  static String table() throws Exception {
    double start = seconds(BASE);
    StringBuilder table =
        new StringBuilder(
            "| File | Largest count | Seconds for a quarter | Half | All | Ratio for the last doubling |\n"
                + "|---|--:|--:|--:|--:|--:|\n");
    for (Shape shape : SHAPES) {
      double[] times = new double[3];
      for (int i = 0; i < times.length; i++) {
        times[i] = seconds(BASE + shape.text().apply(shape.largest() >> 2 - i)) - start;
      }
      table.append(
          format(
              "| %s | %,d | %.1f | %.1f | %.1f | **%.1f** |\n",
              shape.name(), shape.largest(), times[0], times[1], times[2], times[2] / times[1]));
    }
    return table.toString();
  }

  private static String each(int count, IntFunction<String> part) {
    return IntStream.rangeClosed(1, count).mapToObj(part).collect(Collectors.joining());
  }

  /** Returns the processor time, which other work on the machine disturbs less than the clock's. */
  private static double seconds(String text) throws IOException, InterruptedException {
    Path file = Files.writeString(Files.createDirectories(FOLDER).resolve("p.taut"), text);
    Path log = FOLDER.resolve("log");
    ProcessBuilder check =
        new ProcessBuilder("sh", "-c", "./taut check " + file + " >" + log + " 2>&1; times");
    check.environment().put("TAUT_JAVA_OPTS", "-Xmx512m");
    check.environment().put("LC_ALL", "C");
    Process process = check.start();
    String ofChildren = process.inputReader(StandardCharsets.UTF_8).lines().toList().get(1);
    process.waitFor();
    if (FAILURE.matcher(Files.readString(log)).find()) {
      throw new IOException("taut check failed: see " + log);
    }
    return TIME.matcher(ofChildren)
        .results()
        .mapToDouble(
            time -> 60 * Double.parseDouble(time.group(1)) + Double.parseDouble(time.group(2)))
        .sum();
  }
}
