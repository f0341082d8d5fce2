package dev.taut.ui.tests.driver;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;

/** Something in the window that can be read, and waited for, from the test's thread. */
public final class Probe<T> {
  /** Only a failing test waits this long. */
  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("taut.patience", 60));

  private final String name;
  private final Callable<T> reading;

  Probe(String name, Callable<T> reading) {
    this.name = name;
    this.reading = reading;
  }

  public T now() throws Exception {
    return Display.getDefault().syncCall(reading::call);
  }

  public T await(Predicate<T> wanted) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    T value = now();
    while (!wanted.test(value)) {
      if (System.nanoTime() > deadline) {
        String file = "target/timeout-" + System.currentTimeMillis() + ".png";
        Display.getDefault().syncExec(() -> screenshot(file));
        throw new AssertionError("Gave up on " + name + ", which is: " + value + ". See " + file);
      }
      Thread.sleep(50);
      value = now();
    }
    return value;
  }

  public void awaitValue(T expected) throws Exception {
    await(expected::equals);
  }

  private static void screenshot(String file) {
    Display display = Display.getCurrent();
    Image image = new Image(display, display.getBounds().width, display.getBounds().height);
    GC gc = new GC(display);
    gc.copyArea(image, 0, 0);
    gc.dispose();
    ImageLoader png = new ImageLoader();
    png.data = new ImageData[] {image.getImageData()};
    png.save(file, SWT.IMAGE_PNG);
    image.dispose();
  }
}
