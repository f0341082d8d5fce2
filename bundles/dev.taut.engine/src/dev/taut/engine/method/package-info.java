/** The installed algorithms and handlers, and a user's choice among them. */
@NonNullByDefault
package dev.taut.engine.method;

import org.eclipse.jdt.annotation.NonNullByDefault;
