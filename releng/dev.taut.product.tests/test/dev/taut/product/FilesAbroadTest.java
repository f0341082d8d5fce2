package dev.taut.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesAbroadTest {
  private static final Path TAUT = Command.ROOT.resolve(Command.PRODUCT).resolve("taut");

  private static final String PROBLEM =
      """
      VAR Höhe IN {0.5, 1.5, 2.5} „Maß“
      SIMULATION echo: [„cat“, „in.txt“]
        INPUT „in.txt“ FROM „Träger.txt“
        OUTPUT I
      MINIMISE Güte: (I − 1.25)²
      """;

  /** Through a script, so that this JVM's own locale plays no part in the names. */
  private static final String SCRIPT =
      """
      set -e
      mkdir "Meine Entwürfe İı"
      mv problem "Meine Entwürfe İı/Träger 1.taut"
      mv template "Meine Entwürfe İı/Träger.txt"
      mv study "Meine Entwürfe İı/Übersicht.tautstudy"
      cd "Meine Entwürfe İı"
      export TAUT_JAVA_OPTS="-Duser.language=$2 -Duser.country=$3"
      "$1" study Übersicht.tautstudy --allow-commands
      """;

  @ParameterizedTest
  @ValueSource(strings = {"de DE", "tr TR"})
  void aStudyRunsInAnotherLocaleAndInAFolderWithAccents(String locale, @TempDir Path folder)
      throws Exception {
    Files.write(folder.resolve("problem"), PROBLEM.replace("\n", "\r\n").getBytes("UTF-16"));
    Files.write(folder.resolve("template"), "I\u00A0= {{Höhe:%.2f}}\r\n".getBytes("windows-1252"));
    Files.writeString(
        folder.resolve("study"),
        "\uFEFFRUNS 1\nEVALUATIONS 30\nTIME 1.5 MIN\nProblem “Träger 1.taut” BEST 0.0625\nMethod de\n");
    Files.writeString(folder.resolve("script"), SCRIPT);

    Command study =
        Command.run(folder, "sh", "script", TAUT, locale.split(" ")[0], locale.split(" ")[1]);

    assertEquals(0, study.status(), study.err());
    assertTrue(study.out().contains("Träger 1") && study.out().contains("0.0625"), study.out());
  }
}
