/**
 * All that a plug-in compiles against.
 *
 * <p>An {@link dev.taut.api.Algorithm} proposes designs and a {@link
 * dev.taut.api.ConstraintHandler} says which of them are better. Taut stands between the two: it
 * evaluates, counts, keeps every design inside its bounds, and alone decides the result.
 *
 * <p>Plug-ins extend the abstract classes and Taut implements the interfaces. Later versions may
 * add methods to either, but never an abstract method to a class.
 */
@NonNullByDefault
package dev.taut.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
