package dev.taut.ui;

import java.util.Locale;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;

/** The colours that plugin.xml defines, and a theme or the user may change. */
public enum Colour {
  KEYWORD,
  NUMBER,
  STRING,
  COMMENT,
  BINDING,
  VIOLATED,
  INK,
  CARD,
  RULE;

  public Color get() {
    return PlatformUI.getWorkbench()
        .getThemeManager()
        .getCurrentTheme()
        .getColorRegistry()
        .get("dev.taut.ui." + name().toLowerCase(Locale.ROOT));
  }
}
