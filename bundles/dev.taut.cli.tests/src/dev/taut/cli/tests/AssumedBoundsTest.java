package dev.taut.cli.tests;

import static dev.taut.cli.tests.Shell.taut;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import dev.taut.engine.result.Bound;
import dev.taut.engine.store.RunFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssumedBoundsTest {
  @TempDir Path folder;

  private Path problem(String text) throws IOException {
    return Files.writeString(folder.resolve("open.taut"), text);
  }

  @Test
  void aResultOnAnAssumedBoundSaysSoAndIsStoredSo() throws Exception {
    Path file = problem("var x in 0 .. assumed(50)\nvar y in 1 .. 2\nmaximize x - y");
    Path stored = folder.resolve("open.tautrun");
    Shell shell = taut("solve", file, "--out", stored);
    shell.assertPrints("rests on the assumed bound 'x <= 50'. A better design may lie beyond");
    shell.assertPrints("x .* at assumed upper bound");
    shell.assertPrints("y .* at lower bound");
    assertTrue(
        shell.err().contains(":1:10: warning: The search keeps to assumed bounds on 'x',"),
        shell.err());

    JsonArray bounds = taut("solve", file, "--json").json().getAsJsonArray("bounds");
    assertTrue(bounds.get(0).getAsJsonObject().get("assumed").getAsBoolean());
    assertFalse(bounds.get(1).getAsJsonObject().has("assumed"));
    assertEquals(
        List.of(true, false),
        RunFile.read(stored).results().get(0).explanation().bindingBounds().keySet().stream()
            .map(Bound::isAssumed)
            .toList());
  }

  @Test
  void aResultInsideTheBoxHasNoCaveat() throws IOException {
    Path file = problem("var x integer in assumed(-9) .. assumed(9)\nminimize (x - 2)^2");
    assertEquals("", taut("solve", file, "--json").json().get("message").getAsString());
  }

  @Test
  void aBoxThatCutsOffEveryFeasibleDesignIsBlamed() throws IOException {
    Path file = problem("var x in 0 .. assumed(50)\nminimize x\nconstraint far: x >= 70");
    taut("solve", file).assertPrints("assumed bound 'x <= 50'. A feasible design may lie beyond");
  }

  @Test
  void theMarkMeansNothingElsewhere() throws IOException {
    taut("solve", problem("var x in 0 .. 2 * assumed(5)\nminimize x"))
        .assertRefused(":1:19: error: 'assumed' marks one whole bound");
  }
}
