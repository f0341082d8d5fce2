/** Keeps the Problems view true for the saved problems and studies. */
@NonNullByDefault
package dev.taut.ui.markers;

import org.eclipse.jdt.annotation.NonNullByDefault;
