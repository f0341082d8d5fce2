/** What the readers of other tools' formats share. Each turns a file into a problem's text. */
@NonNullByDefault
package dev.taut.exchange;

import org.eclipse.jdt.annotation.NonNullByDefault;
