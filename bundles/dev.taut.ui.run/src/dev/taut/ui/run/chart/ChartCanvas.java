package dev.taut.ui.run.chart;

import dev.taut.report.chart.ChartStyle;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.jfree.chart.JFreeChart;

/** Shows a chart. A job draws it, so that the window only ever copies pixels. */
public final class ChartCanvas extends Canvas {
  private record Order(
      Function<ChartStyle, JFreeChart> chart, ChartStyle style, Point size, int zoom) {}

  private final Display display;
  private final Job drawing;
  private Optional<Function<ChartStyle, JFreeChart>> chart = Optional.empty();
  private Optional<Image> picture = Optional.empty();
  private volatile Optional<Order> order = Optional.empty();

  public ChartCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS | SWT.BORDER);
    display = parent.getDisplay();
    drawing =
        Job.createSystem("Drawing a chart", (ICoreRunnable) monitor -> order.ifPresent(this::draw));
    addListener(SWT.Resize, event -> orderPicture());
    addListener(SWT.Paint, event -> picture.ifPresent(image -> paint(event.gc, image)));
    addListener(SWT.Dispose, event -> picture.ifPresent(Image::dispose));
  }

  public void show(Function<ChartStyle, JFreeChart> newChart) {
    chart = Optional.of(newChart);
    orderPicture();
  }

  public void clear() {
    chart = Optional.empty();
    replacePicture(Optional.empty());
  }

  private void orderPicture() {
    Point size = new Point(getClientArea().width, getClientArea().height);
    if (size.x > 0 && size.y > 0) {
      ChartStyle style =
          new ChartStyle(awt(SWT.COLOR_LIST_BACKGROUND), awt(SWT.COLOR_LIST_FOREGROUND));
      order =
          chart.map(each -> new Order(each, style, size, Math.max(100, getMonitor().getZoom())));
      drawing.schedule();
    }
  }

  private void draw(Order wanted) {
    Point size = wanted.size();
    int width = size.x * wanted.zoom() / 100;
    int height = size.y * wanted.zoom() / 100;
    BufferedImage drawn =
        wanted
            .chart()
            .apply(wanted.style())
            .createBufferedImage(width, height, size.x, size.y, null);
    ImageData pixels = new ImageData(width, height, 24, new PaletteData(0xff0000, 0xff00, 0xff));
    pixels.setPixels(0, 0, width * height, drawn.getRGB(0, 0, width, height, null, 0, width), 0);
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!isDisposed() && chart.isPresent()) {
              replacePicture(Optional.of(new Image(display, pixels)));
            }
          });
    }
  }

  private void replacePicture(Optional<Image> next) {
    picture.ifPresent(Image::dispose);
    picture = next;
    redraw();
  }

  private void paint(GC gc, Image image) {
    Rectangle from = image.getBounds();
    gc.drawImage(
        image, 0, 0, from.width, from.height, 0, 0, getClientArea().width, getClientArea().height);
  }

  private java.awt.Color awt(int systemColour) {
    Color colour = display.getSystemColor(systemColour);
    return new java.awt.Color(colour.getRed(), colour.getGreen(), colour.getBlue());
  }
}
