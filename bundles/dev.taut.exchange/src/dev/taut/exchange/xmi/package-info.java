/** Writes and reads problems as XMI, for other EMF tools. */
@NonNullByDefault
package dev.taut.exchange.xmi;

import org.eclipse.jdt.annotation.NonNullByDefault;
