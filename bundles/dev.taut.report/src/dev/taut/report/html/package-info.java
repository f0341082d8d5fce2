/** Results and studies as web pages that need no other file, and run no script. */
@NonNullByDefault
package dev.taut.report.html;

import org.eclipse.jdt.annotation.NonNullByDefault;
