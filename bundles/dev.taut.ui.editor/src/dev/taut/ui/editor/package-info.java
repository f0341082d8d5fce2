/** The problem editor: two pages and an outline over one document and the model read from it. */
@NonNullByDefault
package dev.taut.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
