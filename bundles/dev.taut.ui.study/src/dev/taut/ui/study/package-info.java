/** The study editor. */
@NonNullByDefault
package dev.taut.ui.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
