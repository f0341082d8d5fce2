/** Runs jobs on a Slurm cluster, as job arrays over a shared file system. */
@NonNullByDefault
package dev.taut.simulation.slurm;

import org.eclipse.jdt.annotation.NonNullByDefault;
