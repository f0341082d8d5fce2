package dev.taut.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.taut.ui.tests.pages.Window;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Tidies up after a test, and fails it if Eclipse has logged an error, at start-up or since. */
final class CleanWorkbench implements AfterEachCallback {
  private static final Pattern ERROR = Pattern.compile("(?m)^!ENTRY \\S+ 4 ");

  private static int alreadyRead;

  @Override
  public void afterEach(ExtensionContext context) throws Exception {
    Window.reset();
    Path file = Platform.getLogFileLocation().toPath();
    String log = Files.exists(file) ? Files.readString(file) : "";
    String news = log.substring(Math.min(alreadyRead, log.length()));
    alreadyRead = log.length();
    assertFalse(ERROR.matcher(news).find(), () -> "Eclipse logged an error:\n" + news);
  }
}
