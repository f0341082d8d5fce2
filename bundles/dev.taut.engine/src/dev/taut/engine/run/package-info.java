/** One run of a solver on a problem. The engine counts, keeps the best design, and judges. */
@NonNullByDefault
package dev.taut.engine.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
