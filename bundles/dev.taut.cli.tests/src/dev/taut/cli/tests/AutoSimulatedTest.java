package dev.taut.cli.tests;

import static dev.taut.cli.tests.Shell.taut;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code auto} with a real program, which prints five digits of a product. */
class AutoSimulatedTest {
  private static final String PRODUCT =
      """
      var x in 0..100  var y in 0..100
      simulation s: ["awk", "-v", "OFMT=%.5g", "BEGIN { print ARGV[1], ARGV[2] * ARGV[3] }", "area =", "{{x}}", "{{y}}"]
        output area
      maximize area
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"feasibility", "static-penalty", "stochastic-ranking"})
  void wastesNothingOnDesignsThatFormulasRuleOut(String handler) throws IOException {
    JsonObject run =
        solve("constraint 3.99 <= x + 2 * y <= 4", "--evaluations 48 --handler " + handler);

    assertEquals(2, run.get("objective").getAsDouble(), 1e-3);
    assertEquals(0, run.get("sparedEvaluations").getAsInt());
  }

  @Test
  void keepsAnEqualityAndLeavesEnoughForItsPrice() throws IOException {
    JsonObject run = solve("constraint x + 2 * y = 40", "--evaluations 64");

    assertEquals(200, run.get("objective").getAsDouble(), 0.1);
    JsonObject fence = run.getAsJsonArray("constraints").get(0).getAsJsonObject();
    assertEquals(10, Math.abs(fence.get("shadowPrice").getAsDouble()), 0.2);
  }

  @Test
  void aBudgetOfTenGainsOnItsFirstBatch() throws IOException {
    JsonObject run = solve("constraint x + 2 * y <= 40", "--evaluations 10");

    assertTrue(run.get("foundAt").getAsInt() > 8, run.toString());
  }

  @Test
  void stopsWhereTheFormulasAllowNothing() throws IOException {
    JsonObject run = solve("constraint x + y <= 1  constraint x + y >= 2", "--seed 1");

    assertEquals("infeasible", run.get("status").getAsString());
    assertEquals("finished", run.get("stop").getAsString());
  }

  private JsonObject solve(String constraints, String options) throws IOException {
    Path problem = Files.writeString(folder.resolve("problem.taut"), PRODUCT + constraints);
    return taut("solve", problem, "--allow-commands --json", options).json();
  }
}
