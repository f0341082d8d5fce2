/** A problem made ready to run, and its evaluation. */
@NonNullByDefault
package dev.taut.engine.problem;

import org.eclipse.jdt.annotation.NonNullByDefault;
