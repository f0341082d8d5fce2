/** An editor of two pages over one text, whatever its language. */
@NonNullByDefault
package dev.taut.ui.editor.pages;

import org.eclipse.jdt.annotation.NonNullByDefault;
