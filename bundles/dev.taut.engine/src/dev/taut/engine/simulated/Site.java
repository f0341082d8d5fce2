package dev.taut.engine.simulated;

import dev.taut.simulation.Lab;
import dev.taut.simulation.SimulationError;
import dev.taut.simulation.WorkFolder;
import dev.taut.simulation.launch.Launcher;
import dev.taut.simulation.launch.LocalLauncher;
import dev.taut.simulation.slurm.SlurmLauncher;
import dev.taut.simulation.slurm.SlurmOptions;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/**
 * Where simulations are run and kept.
 *
 * @param launchers gives one for a work folder
 * @param workFolders gives one for a problem's file
 */
public record Site(Launchers launchers, UnaryOperator<Path> workFolders, Lab.Memory memory) {
  /** Makes the launcher for a work folder, which is locked only afterwards. */
  @FunctionalInterface
  public interface Launchers {
    Launcher open(Path workFolder) throws SimulationError;
  }

  /** All problems share the given number of programs at once. */
  public static Site local(int atOnce, Lab.Memory memory) {
    Launcher shared = new LocalLauncher(atOnce);
    return new Site(folder -> shared, WorkFolder::of, memory);
  }

  /** Each batch of simulations goes to the cluster as job arrays. */
  public static Site slurm(SlurmOptions options, Lab.Memory memory) {
    return new Site(folder -> SlurmLauncher.open(folder, options, memory), WorkFolder::of, memory);
  }
}
