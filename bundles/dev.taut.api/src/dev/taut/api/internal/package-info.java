/** What the engine and the test kit share. It is not API, and may change in any version. */
@NonNullByDefault
package dev.taut.api.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
