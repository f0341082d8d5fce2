package dev.taut.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.taut.cli.Interruption;
import dev.taut.cli.Taut;
import dev.taut.cli.Terminal;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the command line in this process, with the real extension registry. */
record Shell(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("taut.root"));
  static final Path EXAMPLES = ROOT.resolve("examples");
  static final Path WELDED_BEAM = example("welded-beam");

  static Path example(String name) {
    return EXAMPLES.resolve(name).resolve(name + ".taut");
  }

  /** Paths stay whole, and other words are split at spaces. */
  static Shell taut(Object... words) {
    return taut(new Interruption(), words);
  }

  static Shell taut(Interruption interruption, Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] arguments =
        Stream.of(words)
            .flatMap(
                word ->
                    word instanceof Path
                        ? Stream.of(word.toString())
                        : Stream.of(word.toString().split(" ")))
            .toArray(String[]::new);
    int status =
        Taut.execute(
            new Terminal(new PrintWriter(out), new PrintWriter(err), false, interruption),
            arguments);
    return new Shell(status, out.toString(), err.toString());
  }

  List<JsonObject> lines() {
    assertFalse(out.isEmpty(), err);
    return out.lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
  }

  JsonObject json() {
    assertEquals(1, lines().size(), out);
    return lines().get(0);
  }

  void assertPrints(String regex) {
    assertTrue(Pattern.compile(regex).matcher(out).find(), out + err);
  }

  void assertRefused(String message) {
    assertEquals(2, status, out + err);
    assertEquals("", out);
    assertTrue(err.contains(message), err);
    assertFalse(err.contains("Exception") || err.contains("\tat "), err);
  }
}
