/** Gets the outputs of simulations: from the journal, or else by running them. */
@NonNullByDefault
package dev.taut.simulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
