/** The editor's Source page. */
@NonNullByDefault
package dev.taut.ui.editor.source;

import org.eclipse.jdt.annotation.NonNullByDefault;
