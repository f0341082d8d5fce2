/** Local search by sequential quadratic programming, for continuous and discrete variables. */
@NonNullByDefault
package dev.taut.algorithms.sqp;

import org.eclipse.jdt.annotation.NonNullByDefault;
