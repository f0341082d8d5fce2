package dev.taut.product;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program started in a folder, under the plainest locale, with its output kept there. */
record Command(Path folder, Process process) {
  static final Path ROOT = Path.of(System.getProperty("taut.root"));
  static final String PRODUCT = "releng/dev.taut.product/target/products/taut/linux/gtk/x86_64";

  static Command start(Path folder, Object... words) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.of(words).map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile());
    builder
        .environment()
        .put("TAUT_STATE", ROOT.resolve("releng/dev.taut.product.tests/target/state").toString());
    builder.environment().put("LC_ALL", "C");
    return new Command(folder, builder.start());
  }

  static Command run(Path folder, Object... words) throws Exception {
    Command command = start(folder, words);
    command.status();
    return command;
  }

  int status() throws InterruptedException {
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      fail("The command hangs");
    }
    return process.exitValue();
  }

  String out() throws IOException {
    return Files.readString(folder.resolve("out"));
  }

  String err() throws IOException {
    return Files.readString(folder.resolve("err"));
  }
}
