package dev.taut.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.model.text.Printer;
import dev.taut.model.text.Source;
import dev.taut.ui.run.CurrentTexts;
import dev.taut.ui.tests.pages.ExchangeWizard;
import dev.taut.ui.tests.pages.NewWizard;
import dev.taut.ui.tests.pages.Window;
import dev.taut.ui.tests.pages.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class ExchangeWizardsTest {
  /** Minimises the square of one free variable. */
  private static final String FREE =
      "g3 1 1 0\n1 0 1 0 0\n0 1\n0 0\n0 1 0\n0 0 0 1\n0 0 0 0 0\n0 0\n0 0\n0 0 0 0 0\nO0 0\no5\nv0\nn2\nb\n3\n";

  @Test
  void anNlModelArrivesInAProjectWithItsWarnings(@TempDir Path folder) throws Exception {
    Path model = folder.resolve("bowl.nl");
    ExchangeWizard wizard = ExchangeWizard.importing().folder("shapes");
    assertEquals("Choose an .nl or .xmi file.", wizard.tryToFinish());
    assertEquals("There is no file 'bowl.nl' in that folder.", wizard.file(model).tryToFinish());
    Files.writeString(model, FREE.replace("o5", "o74"));
    String refusal = wizard.file(model).tryToFinish();
    assertTrue(refusal.startsWith("bowl.nl:12:1: error: The operator 'alldiff'"), refusal);
    assertFalse(Workspace.project("shapes").exists());

    Files.writeString(model, FREE);
    Files.writeString(folder.resolve("bowl.col"), "depth\n");
    assertEquals("", wizard.file(model).tryToFinish());

    String warnings = ExchangeWizard.acknowledgeWarnings();
    assertTrue(warnings.contains("'depth'") && warnings.contains("box = 1000"), warnings);
    Window.editors().awaitValue(List.of("bowl.taut"));
    assertTrue(Workspace.read("shapes/bowl.taut").contains("minimize objective: depth^2"));
    Workspace.awaitMarked("shapes/bowl.taut");
  }

  @Test
  void aResultOfAnNlModelIsComparedWithItsTranslation(@TempDir Path folder) throws Exception {
    Path model = Files.writeString(folder.resolve("bowl.nl"), FREE);

    assertTrue(CurrentTexts.of(model).contains("minimize objective: x1^2"));
  }

  @Test
  void aProblemLeavesAsXmiAndComesBack() throws Exception {
    NewWizard.open("Problem").folder("plant").name("tank").finish();
    Files.writeString(Workspace.path("plant/tank.xmi"), "someone's work");

    ExchangeWizard export = ExchangeWizard.exporting().tick("ecore");
    assertEquals(
        "'tank.xmi' is already there. Choose another place, or tick Replace.",
        export.tryToFinish());
    assertEquals("", export.tick("replace").tryToFinish());
    assertTrue(Workspace.project("plant").getFile("taut.ecore").exists());

    assertEquals(
        "",
        ExchangeWizard.importing()
            .file(Workspace.path("plant/tank.xmi"))
            .folder("copy")
            .tryToFinish());
    assertEquals(statementsOf("plant/tank.taut"), statementsOf("copy/tank.taut"));
  }

  private static List<String> statementsOf(String path) throws Exception {
    return Source.parse(Workspace.read(path)).problem().getStatements().stream()
        .map(Printer::print)
        .toList();
  }
}
