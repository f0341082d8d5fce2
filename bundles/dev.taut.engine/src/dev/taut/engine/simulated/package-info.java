/** Evaluates problems that have simulations, once the user has agreed to their commands. */
@NonNullByDefault
package dev.taut.engine.simulated;

import org.eclipse.jdt.annotation.NonNullByDefault;
