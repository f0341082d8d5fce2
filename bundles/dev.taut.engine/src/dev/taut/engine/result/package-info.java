/** What a run found, as plain values and as JSON. */
@NonNullByDefault
package dev.taut.engine.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
