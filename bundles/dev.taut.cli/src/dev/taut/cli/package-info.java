/** The headless application. Its commands, flags, exit statuses and JSON fields are a contract. */
@NonNullByDefault
package dev.taut.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
