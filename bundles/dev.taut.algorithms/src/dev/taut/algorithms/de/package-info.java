/** Differential evolution. */
@NonNullByDefault
package dev.taut.algorithms.de;

import org.eclipse.jdt.annotation.NonNullByDefault;
