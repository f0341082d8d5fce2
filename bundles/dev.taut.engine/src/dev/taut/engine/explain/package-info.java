/** Why a result is what it is: prices, conflicts and undefined formulas, whatever the algorithm. */
@NonNullByDefault
package dev.taut.engine.explain;

import org.eclipse.jdt.annotation.NonNullByDefault;
