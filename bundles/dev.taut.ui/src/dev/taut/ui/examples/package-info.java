/** The bundled examples, and their way into the workspace. */
@NonNullByDefault
package dev.taut.ui.examples;

import org.eclipse.jdt.annotation.NonNullByDefault;
