/** The commands that start and stop runs, and open their results. */
@NonNullByDefault
package dev.taut.ui.run.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
