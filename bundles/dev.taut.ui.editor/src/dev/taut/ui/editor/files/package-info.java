/** Reads and saves files in the encoding that they came in. */
@NonNullByDefault
package dev.taut.ui.editor.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
