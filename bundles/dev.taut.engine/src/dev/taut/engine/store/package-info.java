/** The {@code .tautrun} file: results, with all that it takes to show and to repeat them. */
@NonNullByDefault
package dev.taut.engine.store;

import org.eclipse.jdt.annotation.NonNullByDefault;
