package dev.taut.ui;

import org.eclipse.e4.core.di.annotations.Execute;

/** SWT pales a disabled icon, which on a dark ground makes it the brightest. This fades it. */
public final class FadedIcons {
  /** SWT reads the property once, when it first disables an image. */
  @Execute
  void choose() {
    System.getProperties().putIfAbsent("org.eclipse.swt.image.disablement", "desaturated");
  }
}
