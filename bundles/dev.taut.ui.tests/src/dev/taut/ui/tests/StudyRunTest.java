package dev.taut.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.ui.tests.pages.ResultView;
import dev.taut.ui.tests.pages.Views;
import dev.taut.ui.tests.pages.Window;
import dev.taut.ui.tests.pages.Workspace;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class StudyRunTest {
  private static final String BOWL =
      "var x[1..6] in -5 .. 5\nminimize sum(i in 1..6, x[i]^2)\nconstraint x[1] + x[2] >= 2\n";

  @Test
  void methodsAreComparedAndTheFiguresComeBackFromTheJournal() throws Exception {
    Window.createAndSelect("bowl.taut", BOWL);
    Window.createAndSelect(
        "duel.tautstudy",
        "study \"Duel\"\nruns 8\nevaluations 400\nproblem \"bowl.taut\" best 2\nmethod de\nmethod auto\n");

    ResultView result = Window.run();

    result.awaitVerdict("Duel", "Complete: 16 of 16");
    List<Map<String, String>> statistics = result.statistics.rows().now();
    assertEquals(List.of("0/8", "8/8"), result.statistics.column("Success").now());
    assertEquals(2, Double.parseDouble(statistics.get(1).get("Median")), 1e-4);
    assertEquals(List.of("auto beats de"), result.tests.column("Rank-sum test").now());

    Workspace.project("mine").close(null);
    Views.runs().rows().awaitValue(List.of());
    Workspace.project("mine").open(null);
    Views.runs().column("Problem").awaitValue(List.of("duel"));
    Views.runs().select(0);
    result.statistics.rows().awaitValue(statistics);

    Files.writeString(Workspace.path("mine/bowl.taut"), BOWL.replace(">= 2", ">= 3"));
    Workspace.project("mine").refreshLocal(IResource.DEPTH_INFINITE, null);
    result.caveat().await(words -> words.contains("has changed"));
  }

  @Test
  void aStoppedStudyKeepsWhatItHasDone() throws Exception {
    Window.createAndSelect("bowl.taut", BOWL);
    Window.createAndSelect(
        "long.tautstudy", "runs 100000\nevaluations 20000\nproblem \"bowl.taut\"\nmethod de\n");
    ResultView result = Window.run();
    result.verdict().await(words -> words.matches("Running: [1-9].*"));

    result.cancel();

    assertTrue(result.awaitVerdict("long.tautstudy", "Partial").matches("Partial: [1-9].*"));
    assertEquals(2, Double.parseDouble(result.statistics.cell("bowl", "Best").now()), 0.1);
  }
}
