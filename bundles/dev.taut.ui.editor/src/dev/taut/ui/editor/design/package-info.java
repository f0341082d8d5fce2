/** The editor's Design page. */
@NonNullByDefault
package dev.taut.ui.editor.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
