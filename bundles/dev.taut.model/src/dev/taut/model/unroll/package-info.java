/** Validation, which has to unroll a problem to know its indices, bounds and cycles. */
@NonNullByDefault
package dev.taut.model.unroll;

import org.eclipse.jdt.annotation.NonNullByDefault;
