/** Writes new plug-in projects from the templates. */
@NonNullByDefault
package dev.taut.sdk;

import org.eclipse.jdt.annotation.NonNullByDefault;
