/** The default solver: local and global search, with effort shifted to whichever pays. */
@NonNullByDefault
package dev.taut.algorithms.auto;

import org.eclipse.jdt.annotation.NonNullByDefault;
