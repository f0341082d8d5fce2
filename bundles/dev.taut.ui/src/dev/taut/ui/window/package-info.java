/** What the window offers besides its parts. */
@NonNullByDefault
package dev.taut.ui.window;

import org.eclipse.jdt.annotation.NonNullByDefault;
