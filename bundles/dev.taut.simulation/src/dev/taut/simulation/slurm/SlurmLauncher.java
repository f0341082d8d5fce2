package dev.taut.simulation.slurm;

import dev.taut.simulation.SimulationError;
import dev.taut.simulation.launch.Launcher;
import java.nio.file.Path;

/** Runs each job as a task of a job array. */
public final class SlurmLauncher {
  private SlurmLauncher() {}

  public static Launcher open(Path workFolder, SlurmOptions options) throws SimulationError {
    throw new SimulationError("Taut cannot submit to Slurm yet");
  }
}
