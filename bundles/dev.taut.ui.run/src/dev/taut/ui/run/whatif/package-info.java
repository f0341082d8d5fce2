/** The What-If view, where a design is changed by hand. */
@NonNullByDefault
package dev.taut.ui.run.whatif;

import org.eclipse.jdt.annotation.NonNullByDefault;
