/** What makes the generic editor an editor of problems. */
@NonNullByDefault
package dev.taut.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
