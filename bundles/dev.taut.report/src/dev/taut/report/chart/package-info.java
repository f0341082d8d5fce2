/** Charts of runs. They know no widgets, so a window or a file can show them. */
@NonNullByDefault
package dev.taut.report.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
