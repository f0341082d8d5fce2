package dev.taut.simulation.slurm;

import dev.taut.simulation.Lab;
import dev.taut.simulation.SimulationError;
import dev.taut.simulation.launch.Job;
import dev.taut.simulation.launch.Launcher;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;

/** Runs each job as a task of a job array, and adopts the tasks of a process that was killed. */
public final class SlurmLauncher implements Launcher {
  private final Path workFolder;
  private final Cluster cluster;
  private final Pace pace;
  private final boolean adopts;
  private final QueueWatch queue;
  private @Nullable Spool spool;

  SlurmLauncher(Path workFolder, Cluster cluster, Pace pace, boolean adopts) {
    this.workFolder = workFolder;
    this.cluster = cluster;
    this.pace = pace;
    this.adopts = adopts;
    queue = new QueueWatch(cluster, pace);
  }

  /**
   * Checks the cluster and the options. The folder is not touched until the first jobs come, and by
   * then the caller must have it to itself.
   */
  public static Launcher open(Path workFolder, SlurmOptions options, Lab.Memory memory)
      throws SimulationError {
    return new SlurmLauncher(
        workFolder,
        Cluster.reach(new InstalledTools(), options),
        Pace.GENTLE,
        memory != Lab.Memory.NOTHING);
  }

  @Override
  public void run(List<? extends Job> jobs, Receiver receiver, BooleanSupplier cancelled)
      throws SimulationError {
    new Batch(cluster, spool(), queue, pace).run(jobs, receiver, cancelled);
  }

  @Override
  public synchronized void close() {
    Spool used = spool;
    if (used != null && !queue.hasGivenUp()) {
      used.clear(true);
    }
  }

  private synchronized Spool spool() throws SimulationError {
    Spool known = spool;
    if (known == null) {
      known = new Spool(workFolder, cluster);
      if (!adopts) {
        known.clear(false);
      }
      spool = known;
    }
    return known;
  }
}
