/** Results and studies as one table each, for spreadsheets and statistics programs. */
@NonNullByDefault
package dev.taut.report.csv;

import org.eclipse.jdt.annotation.NonNullByDefault;
