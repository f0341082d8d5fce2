/**
 * Dense convex quadratic programs. Hipparchus has only an ADMM solver for them, whose answers are
 * too rough to land on a limit, and which cannot let constraints give way.
 */
@NonNullByDefault
package dev.taut.algorithms.qp;

import org.eclipse.jdt.annotation.NonNullByDefault;
