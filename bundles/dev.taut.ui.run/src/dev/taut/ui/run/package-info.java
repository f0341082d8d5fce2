/** Runs problems as jobs. */
@NonNullByDefault
package dev.taut.ui.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
