/** Reads numbers out of what a program has written. */
@NonNullByDefault
package dev.taut.simulation.output;

import org.eclipse.jdt.annotation.NonNullByDefault;
