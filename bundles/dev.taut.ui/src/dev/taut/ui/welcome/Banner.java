package dev.taut.ui.welcome;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Taut's name beside its picture: contours, a limit, and the best design pulled against it. */
final class Banner extends Canvas {
  private static final int HEIGHT = 84;
  private static final Color DEEP = new Color(22, 62, 112);
  private static final Color BRIGHT = new Color(43, 108, 176);
  private static final Color WHITE = new Color(255, 255, 255);
  private static final Color PALE = new Color(207, 227, 248);
  private static final Color AMBER = new Color(255, 181, 71);

  private final String line;
  private final Font large;

  Banner(Composite parent, String line) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    this.line = line;
    large =
        new LocalResourceManager(JFaceResources.getResources(), this)
            .create(JFaceResources.getDialogFontDescriptor().setStyle(SWT.BOLD).setHeight(20));
    GridDataFactory.fillDefaults().grab(true, false).hint(0, HEIGHT).applyTo(this);
    addListener(SWT.Paint, event -> paint(event.gc));
  }

  private void paint(GC gc) {
    int width = getSize().x;
    gc.setAntialias(SWT.ON);
    gc.setForeground(DEEP);
    gc.setBackground(BRIGHT);
    gc.fillGradientRectangle(0, 0, width, HEIGHT, false);
    paintLandscape(gc, width - 70, HEIGHT / 2);
    paintMark(gc, 20, HEIGHT / 2);
    gc.setForeground(PALE);
    gc.setFont(JFaceResources.getDialogFont());
    gc.drawString(line, 78, HEIGHT / 2 + 5, true);
    gc.setForeground(WHITE);
    gc.setFont(large);
    gc.drawString("Taut", 78, HEIGHT / 2 + 4 - gc.getFontMetrics().getHeight(), true);
  }

  private static void paintMark(GC gc, int x, int y) {
    gc.setForeground(WHITE);
    gc.setLineWidth(4);
    gc.setLineCap(SWT.CAP_ROUND);
    gc.drawPolyline(new int[] {x + 4, y - 17, x + 22, y + 10, x + 40, y - 17});
    gc.setBackground(AMBER);
    gc.fillOval(x + 14, y + 2, 16, 16);
  }

  /** The limit is the tangent to the third contour at (x, y). */
  private static void paintLandscape(GC gc, int x, int y) {
    gc.setForeground(WHITE);
    gc.setLineWidth(1);
    for (int ring = 1; ring <= 7; ring++) {
      int radius = 15 * ring;
      gc.setAlpha(120 - 14 * ring);
      gc.drawOval(x + 36 - radius, y + 27 - radius, 2 * radius, 2 * radius);
    }
    gc.setAlpha(255);
    gc.setForeground(PALE);
    gc.setLineWidth(2);
    gc.drawLine(x - 36, y + 48, x + 36, y - 48);
    gc.setBackground(AMBER);
    gc.fillOval(x - 5, y - 5, 10, 10);
  }
}
