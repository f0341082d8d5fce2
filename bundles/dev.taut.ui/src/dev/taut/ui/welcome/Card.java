package dev.taut.ui.welcome;

import dev.taut.ui.Colour;
import dev.taut.ui.Icons;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** A large button with an icon, a title and a line about it. It takes the focus and the keys. */
final class Card extends Canvas {
  private static final int PADDING = 10;
  private static final int INDENT = 24;
  private static final int ROUNDING = 10;

  private final Icons icon;
  private final TextLayout heading;
  private final TextLayout summary;
  private boolean hovered;

  Card(Composite parent, Icons icon, String title, String about, Runnable action) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.icon = icon;
    heading = layoutOf(title, JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    summary = layoutOf(about, JFaceResources.getDialogFont());
    setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    // Tests find the card by these.
    setData("title", title);
    setData("summary", about);
    addListener(SWT.Selection, event -> action.run());
    addListener(SWT.Paint, event -> paint(event.gc));
    for (int type :
        new int[] {
          SWT.MouseEnter,
          SWT.MouseExit,
          SWT.MouseUp,
          SWT.KeyDown,
          SWT.Traverse,
          SWT.FocusIn,
          SWT.FocusOut
        }) {
      addListener(type, this::respond);
    }
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = title + ". " + about));
  }

  private TextLayout layoutOf(String text, Font font) {
    TextLayout layout = new TextLayout(getDisplay());
    layout.setText(text);
    layout.setFont(font);
    addListener(SWT.Dispose, event -> layout.dispose());
    return layout;
  }

  private void respond(Event event) {
    switch (event.type) {
      case SWT.MouseEnter, SWT.MouseExit -> hovered = event.type == SWT.MouseEnter;
      case SWT.Traverse -> event.doit = event.detail != SWT.TRAVERSE_RETURN;
      default -> {}
    }
    redraw();
    boolean clicked =
        event.type == SWT.MouseUp
            && event.button == 1
            && getClientArea().contains(event.x, event.y);
    boolean pressed =
        event.type == SWT.KeyDown && (event.character == SWT.CR || event.character == ' ');
    if (clicked || pressed) {
      notifyListeners(SWT.Selection, new Event());
    }
  }

  @Override
  public Point computeSize(int width, int height, boolean changed) {
    int outer = width == SWT.DEFAULT ? 200 : width;
    wrap(outer);
    return new Point(outer, heading.getBounds().height + summary.getBounds().height + 2 * PADDING);
  }

  private void wrap(int outer) {
    heading.setWidth(Math.max(1, outer - 2 * PADDING - INDENT));
    summary.setWidth(Math.max(1, outer - 2 * PADDING - INDENT));
  }

  private void paint(GC gc) {
    Point size = getSize();
    boolean lit = hovered || isFocusControl();
    wrap(size.x);
    gc.setAntialias(SWT.ON);
    gc.setBackground(getParent().getBackground());
    gc.fillRectangle(0, 0, size.x, size.y);
    gc.setBackground(Colour.CARD.get());
    gc.fillRoundRectangle(0, 0, size.x - 1, size.y - 1, ROUNDING, ROUNDING);
    gc.setForeground((lit ? Colour.BINDING : Colour.RULE).get());
    gc.drawRoundRectangle(0, 0, size.x - 1, size.y - 1, ROUNDING, ROUNDING);
    gc.drawImage(icon.image(), PADDING, PADDING - 1);
    gc.setForeground((lit ? Colour.BINDING : Colour.INK).get());
    heading.draw(gc, PADDING + INDENT, PADDING - 1);
    gc.setForeground(Colour.COMMENT.get());
    summary.draw(gc, PADDING + INDENT, PADDING + 1 + heading.getBounds().height);
  }
}
