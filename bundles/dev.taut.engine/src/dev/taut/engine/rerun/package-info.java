/** Repeats stored runs, and says whether they come out the same. */
@NonNullByDefault
package dev.taut.engine.rerun;

import org.eclipse.jdt.annotation.NonNullByDefault;
