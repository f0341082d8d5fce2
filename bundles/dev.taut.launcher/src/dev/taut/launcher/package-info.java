/** Starts Taut. This runs on a plain class path, before there is a framework. */
@NonNullByDefault
package dev.taut.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
