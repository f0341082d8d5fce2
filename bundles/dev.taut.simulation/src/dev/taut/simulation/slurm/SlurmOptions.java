package dev.taut.simulation.slurm;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * What the user asks of the cluster.
 *
 * @param time Slurm's limit for each task
 * @param further options for sbatch, one word each, such as {@code --mem=4G}
 */
public record SlurmOptions(
    Optional<String> partition, Optional<Duration> time, List<String> further) {
  public SlurmOptions {
    further = List.copyOf(further);
  }
}
