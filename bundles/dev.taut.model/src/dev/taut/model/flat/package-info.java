/** A problem with all indices unrolled: scalar variables, and one graph of arithmetic. */
@NonNullByDefault
package dev.taut.model.flat;

import org.eclipse.jdt.annotation.NonNullByDefault;
