/** Binds a problem's simulations to their templates. Nothing here starts a program. */
@NonNullByDefault
package dev.taut.simulation.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
