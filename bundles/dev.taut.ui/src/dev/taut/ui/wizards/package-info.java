/** The wizards of File > New. */
@NonNullByDefault
package dev.taut.ui.wizards;

import org.eclipse.jdt.annotation.NonNullByDefault;
