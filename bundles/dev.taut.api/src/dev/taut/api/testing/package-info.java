/**
 * Tests for plug-ins, which need neither a running Taut nor any one test framework.
 *
 * <p>{@link dev.taut.api.testing.Contracts} checks what every plug-in must keep to, and {@link
 * dev.taut.api.testing.Bench} helps to check what one handler in particular should do.
 */
@NonNullByDefault
package dev.taut.api.testing;

import org.eclipse.jdt.annotation.NonNullByDefault;
