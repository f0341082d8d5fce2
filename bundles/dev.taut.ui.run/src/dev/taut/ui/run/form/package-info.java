/** Forms for choosing how to run. */
@NonNullByDefault
package dev.taut.ui.run.form;

import org.eclipse.jdt.annotation.NonNullByDefault;
