/** Starts programs, here or elsewhere, and says how they ended. */
@NonNullByDefault
package dev.taut.simulation.launch;

import org.eclipse.jdt.annotation.NonNullByDefault;
