/** The {@code .taut} text: reading it into the model, and writing it back with its layout. */
@NonNullByDefault
package dev.taut.model.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
