/** The built-in constraint handlers. They use the public API alone. */
@NonNullByDefault
package dev.taut.handlers;

import org.eclipse.jdt.annotation.NonNullByDefault;
