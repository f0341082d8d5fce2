package dev.taut.ui.tests.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The real Git, at work in a folder and blind to the tester's own settings. */
public record Git(Path folder) {
  public String run(String... arguments) throws Exception {
    ProcessBuilder git =
        new ProcessBuilder(
            Stream.concat(
                    Stream.of("git", "-c", "user.name=Test", "-c", "user.email=test@example.org"),
                    Stream.of(arguments))
                .toList());
    // A hook that runs the tests would otherwise point Git at Taut's own repository.
    git.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    git.environment()
        .put("GIT_CONFIG_GLOBAL", folder.resolveSibling("no-configuration").toString());
    Process process = git.directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }

  public void commitAll() throws Exception {
    run("add", "--all");
    run("commit", "--message=Change");
  }

  public Git cloneAs(String name) throws Exception {
    Path copy = folder.resolveSibling(name);
    run("clone", folder.toUri().toString(), copy.toString());
    return new Git(copy);
  }
}
