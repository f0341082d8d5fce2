package dev.taut.cli.tests;

import static dev.taut.cli.tests.Shell.taut;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.taut.engine.result.Result;
import dev.taut.engine.result.SimulationLog;
import dev.taut.engine.result.Status;
import dev.taut.engine.store.RunFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The program is a script that notes each of its starts beside the problem. */
class SimulationTest {
  private static final String DE =
      "--allow-commands --json --algorithm de --set population=10 --evaluations ";
  private static final String BOWL =
      "awk 'BEGIN { printf \"cost = %.5e\\nreach = %.5e\\n\", ({{x}})^2 + 2 * ({{y}})^2, {{x}} + {{y}} }'";
  private static final String PLANE =
      "var x in 0 .. 4\nvar y in 0 .. 4\nminimize cost\nconstraint far: reach >= 2\n";

  @TempDir Path folder;

  @Test
  void nothingStartsWithoutConsent() throws Exception {
    Path problem = problem(PLANE, "", BOWL);
    Files.writeString(folder.resolve("s.tautstudy"), "problem \"p.taut\"\nmethod de");

    assertEquals(0, taut("check", problem, folder.resolve("s.tautstudy")).status());
    taut("solve", problem).assertRefused("sim: [\"sh\", \"run.sh\"]");
    taut("eval", problem, "x=1 y=1").assertRefused("--allow-commands");
    taut("study", folder.resolve("s.tautstudy")).assertRefused("--allow-commands");
    assertEquals(List.of(), starts());
    taut("eval", problem, "x=1 y=2 --allow-commands").assertPrints("cost +9\\b");
  }

  @Test
  void argumentsReachTheProgramToTheLetter() throws Exception {
    Files.writeString(
        folder.resolve("p.taut"),
        "var x in 1 .. 1 minimize n\nsimulation s: [\"printf\", \"%s\\n\", \"$(touch a); `touch b` * 'n\", \"n = {{x}}\"] keep all\noutput n");

    JsonObject run = taut("solve", folder.resolve("p.taut"), DE + 1).json();

    Path kept = folder.resolve(run.getAsJsonArray("folders").get(0).getAsString());
    assertEquals(
        "$(touch a); `touch b` * 'n\nn = 1\n", Files.readString(kept.resolve("taut-stdout.txt")));
    assertEquals("*\n", Files.readString(folder.resolve(".taut-work/.gitignore")));
  }

  @Test
  void theResultIsTheSameOnAnyThreadsAndItsPriceIsEstimatedForFree() throws Exception {
    Path problem = problem(PLANE + "constraint shape: x <= y + 1\n", "", BOWL);

    JsonObject run = taut("solve", problem, DE + "400 --threads 4").json();

    assertEquals(run.get("simulations").getAsInt(), Set.copyOf(starts()).size());
    assertEquals(run.get("simulations").getAsInt(), starts().size());
    assertTrue(run.get("sparedEvaluations").getAsInt() > 0);
    assertTrue(
        starts().stream()
            .map(line -> line.split(" "))
            .allMatch(at -> Double.parseDouble(at[0]) <= Double.parseDouble(at[1]) + 1 + 1e-9));
    assertEquals(8 / 3.0, run.get("objective").getAsDouble(), 0.02);
    assertEquals(
        8 / 3.0,
        run.getAsJsonArray("constraints").get(0).getAsJsonObject().get("shadowPrice").getAsDouble(),
        0.1);
    assertEquals(
        timeless(taut("solve", problem, DE + "60 --threads 1 --fresh")),
        timeless(taut("solve", problem, DE + "60 --threads 3 --fresh")));
  }

  @Test
  void threadsRunThatManyAtOnce() throws Exception {
    // Each waits until three have started, which fewer at once would never see.
    Path problem =
        problem(
            PLANE,
            "timeout 20s",
            "until [ $(wc -l < ../../../starts) -ge 3 ]; do sleep 0.05; done\n" + BOWL);

    assertEquals(
        0, taut("solve", problem, DE + "3 --threads 3").json().get("failedEvaluations").getAsInt());
  }

  @Test
  void aProgramThatHangsCrashesOrPrintsNothingCostsOneEvaluationEach() throws Exception {
    Path problem =
        problem(
            "var x integer in 1 .. 6\nparam y = 0\nminimize cost + reach\n",
            "timeout 4s",
            """
        case {{x}} in
          1) (setsid sh -c 'echo $$ > ../../../orphan; exec sleep 600' &); sleep 600 ;;
          2) echo "out of memory" >&2; kill -SEGV $$ ;;
          3) exit ;;
        esac
        """
                + BOWL);
    Path stored = folder.resolve("r.tautrun");

    JsonObject run = taut("solve", problem, DE + "100 --threads 2 --out", stored).json();

    assertEquals(20, run.get("objective").getAsDouble());
    assertEquals(6, starts().size());
    Map<String, SimulationLog.Failure> failures =
        RunFile.read(stored).best().simulations().orElseThrow().failures().stream()
            .collect(Collectors.toMap(SimulationLog.Failure::design, failure -> failure));
    assertEquals("it was ended at its timeout of 4 s", failures.get("x = 1").reason());
    assertEquals("it crashed or was killed, with signal 11", failures.get("x = 2").reason());
    assertEquals(
        "out of memory\n",
        Files.readString(
            folder.resolve(failures.get("x = 2").folder()).resolve("taut-stderr.txt")));
    assertEquals("the standard output is empty", failures.get("x = 3").reason());
    Path orphan = Path.of("/proc", Files.readString(folder.resolve("orphan")).strip(), "stat");
    assertTrue(!Files.exists(orphan) || Files.readString(orphan).contains(") Z "));
  }

  @Test
  void aProgramThatPrintsWithoutEndCostsOneEvaluationAndLittleDisk() throws Exception {
    Path problem =
        problem(
            "var x integer in 1 .. 2\nparam y = 0\nminimize cost + reach\n",
            "",
            "[ {{x}} = 2 ] || yes 'a line that never stops coming'\n" + BOWL);

    JsonObject run = taut("solve", problem, DE + 20).json();

    assertEquals(6, run.get("objective").getAsDouble());
    assertEquals(2, starts().size());
    JsonObject failure = run.getAsJsonArray("failures").get(0).getAsJsonObject();
    assertEquals("it printed more than 256 MB, and was ended", failure.get("reason").getAsString());
    assertTrue(
        Files.size(folder.resolve(failure.get("folder").getAsString()).resolve("taut-stdout.txt"))
            < 3 << 20);
  }

  @Test
  void aRetryHidesAFailureThatPasses() throws Exception {
    Path problem =
        problem(PLANE, "retries 1", "[ $(wc -l < ../../../starts) -gt 1 ] || exit 9\n" + BOWL);

    assertEquals(
        0, taut("solve", problem, DE + "4 --threads 1").json().get("failedEvaluations").getAsInt());
    assertEquals(5, starts().size());
  }

  @Test
  void whenNothingWorksItStopsEarlySaysWhyAndTriesAgainNextTime() throws Exception {
    Path problem =
        problem(
            PLANE, "", "[ -f ../../../licence ] || { echo 'No licence' >&2; exit 7; }\n" + BOWL);

    Shell failed = taut("solve", problem, "--allow-commands --algorithm de");

    assertEquals(1, failed.status());
    failed.assertPrints(
        "(?s)failed in each of its first 8 evaluations.*status 7.*It printed: No licence.*\\.taut-work/p.taut.simulations/sim-");
    assertEquals(8, starts().size());
    Files.createFile(folder.resolve("licence"));
    assertEquals(0, taut("solve", problem, DE + 10).json().get("failedEvaluations").getAsInt());
    Files.writeString(problem, Files.readString(problem).replace("\"sh\"", "\"no-such-program\""));
    taut("solve", problem, "--allow-commands").assertPrints("'no-such-program' is not on the PATH");
  }

  @Test
  void aConflictOfFormulasIsFoundWithoutASimulationAndNeverCalledFeasible() throws Exception {
    Path problem =
        problem(PLANE + "constraint big: x >= 3\nconstraint small: x + y <= 2\n", "", BOWL);
    Path stored = folder.resolve("r.tautrun");

    JsonObject run = taut("solve", problem, DE + "200 --out", stored).json();

    assertEquals("[\"big\",\"small\"]", run.get("conflict").toString());
    assertEquals(List.of(), starts());
    Result read = RunFile.read(stored).best();
    assertEquals(Status.INFEASIBLE, read.status());
    assertTrue(read.design().orElseThrow().constraints().get(0).isPending());
  }

  @Test
  void oneSimulationFeedsTheNextAndAStudySharesThem() throws Exception {
    Files.writeString(
        folder.resolve("p.taut"),
        """
        var x integer in 1 .. 5
        simulation second: ["echo", "b = {{shifted}}"]
          output b
        simulation first: ["cat"]
          input "in.txt" from "t.txt" stdin
          output a
        let shifted = (a - 3)^2
        minimize b + 1
        """);
    Files.writeString(folder.resolve("t.txt"), "a = {{x}}");
    Files.writeString(
        folder.resolve("s.tautstudy"),
        "runs 4\nevaluations 40\nproblem \"p.taut\"\nmethod de with population = 10");

    taut("study", folder.resolve("s.tautstudy"), "--allow-commands --csv")
        .assertPrints("p,de,4,1,1,1,1,");

    // The header, five of the first, and the three distinct inputs of the second.
    assertEquals(
        9, Files.readAllLines(folder.resolve(".taut-work/p.taut.simulations/journal")).size());
  }

  @Test
  void theTimeBudgetEndsAProgramThatIsStillRunning() throws Exception {
    JsonObject run =
        taut("solve", problem(PLANE, "", "sleep 600"), "--allow-commands --json --time 300ms")
            .json();

    assertEquals("time", run.get("stop").getAsString());
    assertFalse(Files.exists(folder.resolve(".taut-work/p.taut.simulations/journal")));
  }

  private Path problem(String formulas, String options, String script) throws IOException {
    Files.writeString(
        folder.resolve("run.sh"), "echo {{x}} {{y}} >> ../../../starts\n" + script + "\n");
    return Files.writeString(
        folder.resolve("p.taut"),
        formulas
            + "simulation sim: [\"sh\", \"run.sh\"] "
            + options
            + "\ninput \"run.sh\"\noutput cost\noutput reach\n");
  }

  private List<String> starts() throws IOException {
    return Files.exists(folder.resolve("starts"))
        ? Files.readAllLines(folder.resolve("starts"))
        : List.of();
  }

  private static JsonObject timeless(Shell shell) {
    JsonObject run = shell.json();
    run.remove("seconds");
    return run;
  }
}
