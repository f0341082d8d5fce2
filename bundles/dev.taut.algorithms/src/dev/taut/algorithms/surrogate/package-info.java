/** The default solver's course for simulated problems: trust regions on fitted models. */
@NonNullByDefault
package dev.taut.algorithms.surrogate;

import org.eclipse.jdt.annotation.NonNullByDefault;
