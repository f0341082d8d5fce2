/** The (μ+λ) evolution strategy that IPES and SMES share. */
@NonNullByDefault
package dev.taut.algorithms.es;

import org.eclipse.jdt.annotation.NonNullByDefault;
