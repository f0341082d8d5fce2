/** The window's layout, and what its parts share. */
@NonNullByDefault
package dev.taut.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
