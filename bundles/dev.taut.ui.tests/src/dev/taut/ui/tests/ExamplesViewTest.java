package dev.taut.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.ui.tests.pages.ExamplesView;
import dev.taut.ui.tests.pages.ProblemEditor;
import dev.taut.ui.tests.pages.Window;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class ExamplesViewTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("taut.root"), "examples");

  @Test
  void everyFolderIsOfferedWithALineAboutIt() throws Exception {
    ExamplesView examples = Window.examples();
    List<String> titles = examples.titles();
    assertEquals("Welded beam", titles.get(0));
    try (Stream<Path> entries = Files.list(EXAMPLES)) {
      assertEquals(entries.filter(Files::isDirectory).count(), titles.size());
    }
    assertEquals(
        titles.size(),
        examples.summaries().size(),
        "Each example needs a .project file whose comment is 'Title: a line about it'");
  }

  @Test
  void aClickOpensACopyOfTheProblem() throws Exception {
    assertEquals(
        Files.readString(EXAMPLES.resolve("welded-beam/welded-beam.taut")),
        Window.examples().open("Welded beam").text());
    assertEquals("g01.taut", Window.examples().open("CEC 2006 benchmarks").title());
  }

  @Test
  void anEditedCopyIsKept() throws Exception {
    ProblemEditor editor = Window.examples().open("Welded beam");
    editor.replace("P = 6000", "P = 7000");
    editor.save();
    editor.close();
    assertTrue(Window.examples().open("Welded beam").text().contains("P = 7000"));
  }
}
