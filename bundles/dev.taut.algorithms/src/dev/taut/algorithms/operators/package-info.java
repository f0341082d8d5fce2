/** Selection, crossover and mutation, shared by the genetic algorithms. */
@NonNullByDefault
package dev.taut.algorithms.operators;

import org.eclipse.jdt.annotation.NonNullByDefault;
