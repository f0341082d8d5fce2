package dev.taut.ui.welcome;

import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/** Sets cards in as many equal columns as fit. */
@NonNullByDefault({})
final class CardLayout extends Layout {
  private static final int GAP = 8;

  private final int narrowest;

  CardLayout(int narrowest) {
    this.narrowest = narrowest;
  }

  @Override
  protected Point computeSize(Composite parent, int width, int height, boolean flush) {
    int room = width == SWT.DEFAULT ? narrowest : width;
    return new Point(room, arrange(parent.getChildren(), room, false));
  }

  @Override
  protected void layout(Composite parent, boolean flush) {
    arrange(parent.getChildren(), parent.getClientArea().width, true);
  }

  /** Returns the height of it all. */
  private int arrange(Control[] cards, int room, boolean move) {
    int columns = Math.max(1, Math.min(cards.length, (room + GAP) / (narrowest + GAP)));
    int width = Math.max(1, (room + GAP) / columns - GAP);
    int top = 0;
    for (int first = 0; first < cards.length; first += columns) {
      Control[] row = Arrays.copyOfRange(cards, first, Math.min(cards.length, first + columns));
      int height = 0;
      for (Control card : row) {
        height = Math.max(height, card.computeSize(width, SWT.DEFAULT).y);
      }
      for (int i = 0; move && i < row.length; i++) {
        row[i].setBounds(i * (width + GAP), top, width, height);
      }
      top += height + GAP;
    }
    return Math.max(0, top - GAP);
  }
}
