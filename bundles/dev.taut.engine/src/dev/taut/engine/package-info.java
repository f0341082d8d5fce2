/** Runs methods on problems. The command line and the workbench both call it. */
@NonNullByDefault
package dev.taut.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
