package dev.taut.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The program notes who starts it, and hangs from the start whose number is in the file "hang". */
class ResumeTest {
  private static final Path TAUT = Command.ROOT.resolve(Command.PRODUCT).resolve("taut");
  private static final String JOURNAL = ".taut-work/p.taut.simulations/journal";

  private static JsonObject uninterrupted;

  @TempDir Path folder;

  @BeforeAll
  static void runUninterrupted(@TempDir Path other) throws Exception {
    write(other);
    uninterrupted = resultOf(solve(other));
    assertTrue(
        uninterrupted.get("failedSimulations").getAsInt() > 0, "Failures must be replayed too");
  }

  @BeforeEach
  void writeProblem() throws IOException {
    write(folder);
  }

  @Test
  void aRunThatIsKilledAgainAndAgainRepeatsNothingAndEndsAsIfItNeverWas() throws Exception {

    for (int at : new int[] {1, 6, 19, 47}) {
      Command killed = hangAt(at);
      killed.process().destroyForcibly().waitFor();
    }
    // Neither the header nor the torn record counts.
    int kept = lines(JOURNAL) - 2;
    byte[] journal = Files.readAllBytes(folder.resolve(JOURNAL));
    Files.write(folder.resolve(JOURNAL), Arrays.copyOf(journal, journal.length - 30));
    Files.delete(folder.resolve("hang"));

    Command resumed = solve(folder);
    assertEquals(uninterrupted, resultOf(resumed));

    int needed = uninterrupted.get("simulations").getAsInt();
    String pid = Long.toString(resumed.process().pid());
    assertEquals(
        needed - kept,
        Files.readAllLines(folder.resolve("starts")).stream().filter(pid::equals).count());
    // Each kill cuts off at most the two under way, and the tear costs one more.
    assertTrue(lines("starts") <= needed + 4 * 2 + 1, "Starts: " + lines("starts"));
    assertEquals(List.of(), hangingPrograms());
  }

  @Test
  void aSecondProcessIsRefusedAndCtrlCLeavesNoFalseFailure() throws Exception {
    Command first = hangAt(12);
    Command second =
        Command.run(
            Files.createDirectory(folder.resolve("other")),
            TAUT,
            "solve",
            "../p.taut",
            "--allow-commands");
    assertEquals(2, second.status());
    assertTrue(second.err().contains("another run is using the simulations"), second.err());

    first.process().destroy();

    assertEquals("cancelled", resultOf(first).get("stop").getAsString());
    assertEquals(List.of(), hangingPrograms());
    Files.delete(folder.resolve("hang"));
    assertEquals(uninterrupted, resultOf(solve(folder)));
  }

  @Test
  void aFullDiskStopsTheRunAndSpoilsNothing() throws Exception {
    Path work = Files.createDirectory(folder.resolve(".taut-work"));
    assumeTrue(
        Command.run(folder, "mount", "-t", "tmpfs", "-o", "size=4m", "none", work).status() == 0,
        "Making a small disk takes root");
    try {
      Files.writeString(folder.resolve("fill"), "20");
      JsonObject stopped = resultOf(solve(folder));
      assertEquals("failed", stopped.get("status").getAsString());
      assertTrue(
          stopped.get("stopReason").getAsString().matches(".*(disk is full|No space left).*"),
          stopped.toString());

      Files.delete(folder.resolve("fill"));
      Files.delete(work.resolve("filler"));

      assertEquals(uninterrupted, resultOf(solve(folder)));
      assertTrue(lines("starts") <= uninterrupted.get("simulations").getAsInt() + 2);
    } finally {
      Command.run(folder, "umount", work);
    }
  }

  @Test
  void anAgreementOnTheTerminalLastsUntilTheCommandChanges() throws Exception {
    assertTrue(onTerminal("n").contains("nothing was run"));
    assertFalse(Files.exists(folder.resolve("starts")));
    assertTrue(onTerminal("y").contains("[y/N]"));
    assertFalse(onTerminal("n").contains("[y/N]"));

    Files.writeString(folder.resolve("run.sh"), "echo another script");

    assertTrue(onTerminal("n").contains("[y/N]"));
  }

  private String onTerminal(String answer) throws Exception {
    Command typed =
        Command.start(
            folder,
            "env",
            "TERM=xterm",
            "TAUT_HOME=" + folder.resolve("home"),
            "TAUT=" + TAUT,
            "script",
            "-qec",
            "\"$TAUT\" eval p.taut x=1 y=1",
            "/dev/null");
    typed.process().outputWriter().append(answer + "\n").flush();
    typed.status();
    return typed.out();
  }

  private Command hangAt(int start) throws Exception {
    Files.writeString(folder.resolve("hang"), Integer.toString(start));
    Command command = solve(folder);
    while (lines("starts") < start) {
      assertTrue(command.process().isAlive(), command.out() + command.err());
      Thread.sleep(10);
    }
    return command;
  }

  private List<Long> hangingPrograms() {
    return ProcessHandle.allProcesses()
        .filter(
            process ->
                process
                    .info()
                    .commandLine()
                    .orElse("")
                    .contains(folder.resolve("run.sh").toString()))
        .map(ProcessHandle::pid)
        .toList();
  }

  private int lines(String file) throws IOException {
    return Files.exists(folder.resolve(file)) ? Files.readAllLines(folder.resolve(file)).size() : 0;
  }

  private static Command solve(Path folder) throws IOException {
    return Command.start(
        folder,
        TAUT,
        "solve",
        "p.taut",
        "--allow-commands",
        "--json",
        "--evaluations",
        80,
        "--threads",
        2);
  }

  private static JsonObject resultOf(Command command) throws Exception {
    command.status();
    JsonObject result = JsonParser.parseString(command.out()).getAsJsonObject();
    result.remove("seconds");
    return result;
  }

  private static void write(Path folder) throws IOException {
    Files.writeString(
        folder.resolve("p.taut"),
        """
        var x in 0 .. 4
        var y in 0 .. 4
        simulation sim: ["sh", "run.sh"]
          input "run.sh"
          output cost
          output reach
        minimize cost
        constraint far: reach >= 2
        """);
    Files.writeString(
        folder.resolve("run.sh"),
        """
        project=$(cd ../../.. && pwd)
        echo $PPID >> "$project/starts"
        reached() { [ -f "$project/$1" ] && [ "$(wc -l < "$project/starts")" -ge "$(cat "$project/$1")" ]; }
        if reached hang; then tail -f "$project/run.sh" > /dev/null; fi
        if reached fill; then cat /dev/zero >> "$project/.taut-work/filler"; fi
        awk 'BEGIN { x = {{x}}; y = {{y}}; if (x > 3) exit 1; printf "cost = %.5e\\nreach = %.5e\\n", x^2 + 2 * y^2, x + y }'
        """);
  }
}
