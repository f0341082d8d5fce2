/** The published genetic algorithms. */
@NonNullByDefault
package dev.taut.algorithms.ga;

import org.eclipse.jdt.annotation.NonNullByDefault;
