/** Tables of results, which sort, copy and draw bars. */
@NonNullByDefault
package dev.taut.ui.run.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
