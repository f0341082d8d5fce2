/** Reads the text form of the .nl files that AMPL, Pyomo and JuMP write. */
@NonNullByDefault
package dev.taut.exchange.nl;

import org.eclipse.jdt.annotation.NonNullByDefault;
