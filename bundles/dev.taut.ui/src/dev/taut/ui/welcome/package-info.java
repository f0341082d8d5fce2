/** The welcome page and the About box. */
@NonNullByDefault
package dev.taut.ui.welcome;

import org.eclipse.jdt.annotation.NonNullByDefault;
