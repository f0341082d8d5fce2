/** The Form page of the study editor, and its dialogs. */
@NonNullByDefault
package dev.taut.ui.study.form;

import org.eclipse.jdt.annotation.NonNullByDefault;
