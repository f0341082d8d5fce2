package dev.taut.cli.tests;

import static dev.taut.cli.tests.Shell.taut;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.taut.cli.Interruption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class RerunTest {
  /** Rugged enough that any other course ends elsewhere. */
  private static final String RUGGED =
      """
      param a = 10
      var x[1..12] in -5 .. 5
      minimize f: sum(i in 1..12, x[i]^2 - a * cos(6 * x[i]))
      constraint ball: sum(i in 1..12, x[i]^2) = 30 within 0.01
      """;

  private static final String SIMULATED =
      "var x in 0 .. 1 minimize f\nsimulation s: [\"sh\", \"run.sh\"]\ninput \"run.sh\"\noutput f\n";
  private static final String SMALL = "--algorithm de --set population=8 --evaluations 16";

  @TempDir Path folder;
  private Path problem;
  private Path result;

  @BeforeEach
  void place() throws IOException {
    problem = Files.createDirectories(folder.resolve("mine")).resolve("p.taut");
    result = Files.createDirectories(folder.resolve("mine/runs")).resolve("p.tautrun");
  }

  @Test
  void allThatWasChosenIsRepeatedAndTheFileStaysAsItIs() throws Exception {
    solve(
        RUGGED,
        "--runs 3 --seed 5 --evaluations 900 --param a=3 --algorithm de --handler static-penalty --set factor=7 --threads 2");
    byte[] before = Files.readAllBytes(result);
    Shell rerun = taut("rerun", result, "--threads 1");
    assertEquals("p.taut\nMatches: all 3 runs gave their stored results exactly.\n", rerun.out());
    assertEquals(0, rerun.status());
    assertArrayEquals(before, Files.readAllBytes(result));
  }

  @Test
  void theStoredTextCountsAndNotTheFile() throws Exception {
    solve(RUGGED, "--evaluations 500 --optima 3");
    Files.writeString(problem, "# Only a comment.\n" + RUGGED);
    assertEquals("[]", matching(result).get("notes").toString());
    Files.writeString(problem, RUGGED.replace("30", "31"));
    assertTrue(matching(result).get("notes").toString().contains("p.taut has changed since"));
    assertTrue(
        matching(Files.move(result, folder.resolve("sent.tautrun")))
            .get("notes")
            .toString()
            .contains("p.taut is not here"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "auto --optima 4",
        "de --handler epsilon",
        "de --handler shrinking-tolerance",
        "fpdc-ga",
        "ipes",
        "niche-ga",
        "smes --evaluations 1000000000"
      })
  void aRunThatFollowedTheClockIsRepeatedExactly(String method) throws Exception {
    solve(RUGGED, "--time 120ms --algorithm " + method);
    matching(result);
  }

  @Test
  void aScheduleThatFollowedTheClockNeedsWhatWasKeptOfIt() throws Exception {
    solve(RUGGED, "--time 300ms --algorithm fpdc-ga");
    JsonObject first = stored().getAsJsonArray("runs").get(0).getAsJsonObject();
    assumeTrue(
        first.get("foundAt").getAsLong() > 2000, "a busy machine gets no further than the start");
    edit(run -> run.remove("timing"));
    assertEquals(1, taut("rerun", result).status());
  }

  @Test
  void aRunThatWasCancelledIsRepeatedExactly() throws Exception {
    Interruption interruption = new Interruption();
    Files.writeString(problem, RUGGED);
    CompletableFuture<Shell> solving =
        CompletableFuture.supplyAsync(
            () ->
                taut(
                    interruption,
                    "solve",
                    problem,
                    "--evaluations 1000000000000 --optima 3 --json --out",
                    result));
    do {
      Thread.sleep(400);
    } while (!interruption.interrupt() && !solving.isDone());
    assertEquals("cancelled", solving.get().json().get("stop").getAsString());
    matching(result);
  }

  @Test
  void aBatchOfSimulationsThatWasCutShortIsRepeatedExactly() throws Exception {
    Files.writeString(
        problem.resolveSibling("run.sh"),
        "case {{x}} in 0.[0-4]*) sleep 600;; esac\necho f = {{x}}\n");
    solve(SIMULATED, "--algorithm de --set population=8 --threads 8 --time 1s --allow-commands");
    int finished =
        stored().getAsJsonArray("runs").get(0).getAsJsonObject().get("evaluations").getAsInt();
    assertTrue(finished < 8, "some never finish");
    assertEquals(0, taut("rerun", result, "--allow-commands --fresh").status());
  }

  @Test
  void aDifferenceIsNamedWithItsLikelyCause() throws Exception {
    solve(RUGGED, "--evaluations 300");
    edit(run -> run.getAsJsonObject("variables").addProperty("x[2]", 0.125));
    Shell edited = taut("rerun", result);
    assertEquals(1, edited.status());
    edited.assertPrints(
        "Does not match.*\n\nSeed 1:\n  variables.x\\[2] was 0.125, and is now .*\n\nLikely cause:\n  Nothing that the result records");

    edit(
        run ->
            run.getAsJsonObject("methods")
                .getAsJsonObject("algorithm")
                .addProperty("version", "0.0.1"));
    JsonObject json = taut("rerun", result, "--json").json();
    assertFalse(json.get("match").getAsBoolean());
    assertEquals(
        0.125,
        json.getAsJsonArray("differences").get(0).getAsJsonObject().get("stored").getAsDouble());
    assertTrue(json.get("causes").toString().contains("auto came from dev.taut.algorithms 0.0.1"));
  }

  @Test
  void aMissingPluginIsNamed() throws Exception {
    solve(RUGGED, "--evaluations 100");
    edit(
        run -> {
          run.addProperty("handler", "gone");
          run.getAsJsonObject("methods")
              .getAsJsonObject("handler")
              .addProperty("plugin", "com.example.gone");
        });
    Shell rerun = taut("rerun", result);
    assertEquals(1, rerun.status());
    rerun.assertPrints(
        "Not repeated.*\n\nCause:\n  The plug-in com.example.gone .* is not installed");
  }

  @Test
  void simulationsNeedConsentUseTheJournalAndNameAChangedTemplate() throws Exception {
    Files.writeString(problem.resolveSibling("run.sh"), "echo f = {{x}}\n");
    solve(SIMULATED, SMALL + " --allow-commands");
    taut("rerun", result).assertRefused("s: [\"sh\", \"run.sh\"]");
    taut("rerun", result, "--allow-commands").assertPrints("(?s)Matches.*  0 simulations ran now");

    Path journal = problem.resolveSibling(".taut-work/p.taut.simulations/journal");
    String newer = Files.readString(journal).replace("\"version\":1", "\"version\":2");
    Files.writeString(journal, newer);
    taut("rerun", result, "--allow-commands --fresh")
        .assertRefused("a journal of a newer Taut, with format version 2");
    assertEquals(newer, Files.readString(journal));

    Path clone = Files.createDirectories(folder.resolve("their clone/runs"));
    Path copy = Files.copy(result, clone.resolve("p.tautrun"));
    taut("rerun", copy, "--allow-commands").assertPrints("(?s)Not repeated.*run\\.sh");
    Files.copy(problem.resolveSibling("run.sh"), clone.resolveSibling("run.sh"));
    taut("rerun", copy, "--allow-commands").assertPrints("(?s)Matches.*  1\\d simulations ran now");
    Files.writeString(clone.resolveSibling("run.sh"), "echo f = -{{x}}\n");
    taut("rerun", copy, "--allow-commands")
        .assertPrints("(?s)Does not match.*run.sh, which a simulation reads, has changed");
  }

  private void solve(String text, String options) throws IOException {
    Shell shell = taut("solve", Files.writeString(problem, text), options, "--out", result);
    assertTrue(shell.status() < 2, shell.err());
  }

  private static JsonObject matching(Path file) {
    Shell rerun = taut("rerun", file, "--json");
    assertEquals(0, rerun.status(), rerun.out() + rerun.err());
    assertTrue(rerun.json().get("match").getAsBoolean());
    return rerun.json();
  }

  private JsonObject stored() throws IOException {
    return JsonParser.parseString(Files.readString(result)).getAsJsonObject();
  }

  private void edit(Consumer<JsonObject> ofFirstRun) throws IOException {
    JsonObject json = stored();
    ofFirstRun.accept(json.getAsJsonArray("runs").get(0).getAsJsonObject());
    Files.writeString(result, json.toString());
  }
}
