package dev.taut.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archives and the site that the build leaves. */
class InstallationTest {
  private static final Path PRODUCTS =
      Command.ROOT.resolve("releng/dev.taut.product/target/products");

  @TempDir Path home;

  @Test
  void theLinuxArchiveSolvesAndOpensAFolderAndIsNeverWrittenTo() throws Exception {
    Path place = Files.createDirectory(home.resolve("My programs, 1 @ work"));
    assertEquals(
        0, Command.run(home, "tar", "-xzf", archive("linux-x86_64.tar.gz"), "-C", place).status());
    assertEquals(
        1,
        Command.run(home, "grep", "-rF", Command.ROOT + "/", place).status(),
        "It names the build's folder");
    Command.run(home, "chmod", "-R", "a-w", place);
    // Root could write in spite of that, so the files are compared too.
    List<String> before = listing(place);
    User user = new User(home, place.resolve("taut"));
    try {
      Newcomer.solves(user);
      Newcomer.opensAFolder(user);
      assertEquals(before, listing(place));
    } finally {
      Command.run(home, "chmod", "-R", "u+w", place);
    }
  }

  @Test
  void theOtherArchivesHaveTheirLauncherAndTheirOwnWidgets() throws Exception {
    try (ZipFile windows = new ZipFile(archive("windows-x86_64.zip").toFile())) {
      String script =
          new String(
              windows.getInputStream(windows.getEntry("taut/taut.cmd")).readAllBytes(),
              StandardCharsets.US_ASCII);
      assertTrue(script.startsWith("@echo off\r\n"));
      assertTrue(
          windows.stream().anyMatch(each -> each.getName().contains("swt.win32.win32.x86_64")));
    }
    String mac = Command.run(home, "tar", "-tvzf", archive("macos-aarch64.tar.gz")).out();
    assertTrue(mac.lines().anyMatch(line -> line.matches("-rwxr-xr-x .* taut/taut")), mac);
    assertTrue(mac.contains("taut/plugins/org.eclipse.swt.cocoa.macosx.aarch64"));
    assertFalse(mac.contains("swt.gtk.linux"));
  }

  @Test
  void theSiteOffersTautsFeature() throws IOException {
    Path site = Command.ROOT.resolve("releng/dev.taut.site/target/repository");
    assertTrue(Files.exists(site.resolve("content.jar")));
    assertTrue(
        listing(site.resolve("features")).stream()
            .anyMatch(name -> name.contains("dev.taut.feature_")));
  }

  private static Path archive(String ending) throws IOException {
    try (Stream<Path> files = Files.list(PRODUCTS)) {
      return files.filter(file -> file.toString().endsWith(ending)).findAny().orElseThrow();
    }
  }

  private static List<String> listing(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.map(file -> file + " " + file.toFile().lastModified()).sorted().toList();
    }
  }
}
