/** Makes projects and files, and opens folders as projects. */
@NonNullByDefault
package dev.taut.ui.projects;

import org.eclipse.jdt.annotation.NonNullByDefault;
