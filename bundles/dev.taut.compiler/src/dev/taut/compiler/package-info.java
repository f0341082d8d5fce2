/** Turns a problem's graph into JVM bytecode, and differentiates it. */
@NonNullByDefault
package dev.taut.compiler;

import org.eclipse.jdt.annotation.NonNullByDefault;
