package dev.taut.simulation.slurm;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What the user asks of the cluster.
 *
 * @param time Slurm's limit for each task
 * @param further options for sbatch, one word each, such as {@code --mem=4G}
 */
public record SlurmOptions(
    Optional<String> partition, Optional<Duration> time, List<String> further) {
  /** With these, Taut would lose track of its tasks. */
  private static final Pattern RESERVED =
      Pattern.compile(
          "(?s)-[aJDMWhV].*|--(array|job-name|chdir|clusters?|wait|wrap|requeue|test-only|help|usage|version)?(=.*)?");

  public SlurmOptions {
    further = List.copyOf(further);
  }

  /** Returns what is wrong with the further options, as a clause. */
  public Optional<String> fault() {
    for (String option : further) {
      if (!option.matches("(?s)-(\\S.*)") || option.matches("(?s)--[^=]*\\s.*")) {
        return Optional.of(
            "'"
                + option
                + "' is not an option for sbatch. Write each as one word, such as --mem=4G");
      }
      if (RESERVED.matcher(option).matches()) {
        return Optional.of(
            "sbatch cannot be given '" + option + "', since Taut would lose track of its tasks");
      }
    }
    return Optional.empty();
  }

  List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    partition.ifPresent(name -> arguments.add("--partition=" + name));
    // Slurm counts in minutes, and takes 0 for no limit.
    time.ifPresent(
        limit ->
            arguments.add("--time=" + Math.max(1, limit.plusMinutes(1).minusNanos(1).toMinutes())));
    arguments.addAll(further);
    return arguments;
  }
}
