package dev.taut.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.taut.ui.tests.pages.Window;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Tidies up after a test, and fails it if Eclipse has logged an error, at start-up or since. An
 * error that comes after the last test, up to the very end of the process, fails the whole run.
 */
final class CleanWorkbench implements BeforeAllCallback, AfterEachCallback {
  private static final EclipseLog LOG =
      new EclipseLog(Platform.getLogFileLocation().toPath().getParent());
  private static boolean started;

  @Override
  public void beforeAll(ExtensionContext context) throws Exception {
    if (started) {
      return;
    }
    started = true;
    ILog log = ILog.get();
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, fault) -> log.error("Uncaught in " + thread.getName(), fault));
    Runtime.getRuntime().addShutdownHook(new Thread(CleanWorkbench::failOnLateErrors));
    // Every run begins with an empty workspace, and so with the welcome page.
    Window.editors().awaitValue(List.of("Welcome"));
    Window.reset();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    Assertions.assertAll(
        Window::reset, () -> assertEquals("", LOG.newErrors(), "Eclipse logged an error"));
  }

  private static void failOnLateErrors() {
    String errors = LOG.newErrors();
    if (!errors.isEmpty()) {
      System.err.println("Eclipse logged an error after the last test:\n" + errors);
      Runtime.getRuntime().halt(1);
    }
  }
}
