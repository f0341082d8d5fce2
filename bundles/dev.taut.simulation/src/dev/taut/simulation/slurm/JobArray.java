package dev.taut.simulation.slurm;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;

/**
 * The folder of one job array, which has the name that Slurm knows it by. It is written before
 * sbatch is called, so no crash can leave a job that nobody knows of.
 */
record JobArray(Path folder) {
  String name() {
    return String.valueOf(folder.getFileName());
  }

  /** Listing a folder also makes NFS look at it afresh. */
  Set<String> files() {
    String[] names = folder.toFile().list();
    return names == null ? Set.of() : Set.copyOf(Arrays.asList(names));
  }
}
