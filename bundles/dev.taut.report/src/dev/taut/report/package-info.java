/** Results in words and tables, for the command line and the workbench alike. */
@NonNullByDefault
package dev.taut.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
