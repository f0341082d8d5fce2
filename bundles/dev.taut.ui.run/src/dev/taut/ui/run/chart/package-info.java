/** Charts in the window. */
@NonNullByDefault
package dev.taut.ui.run.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
