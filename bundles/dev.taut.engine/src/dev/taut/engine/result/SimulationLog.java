package dev.taut.engine.result;

import java.util.List;

/**
 * What a run's simulations came to. Folders are named relative to the problem's own.
 *
 * @param simulations the distinct ones that the run needed, be they from the journal
 * @param spared evaluations that a constraint of formulas alone ruled out
 * @param failures the first few
 * @param bestFolders those of the reported design, if they were kept
 */
public record SimulationLog(
    long simulations, long spared, long failed, List<Failure> failures, List<String> bestFolders) {
  /**
   * A simulation that gave no outputs.
   *
   * @param reason a clause
   * @param design its first few variables, as in "x = 1, y = 2"
   */
  public record Failure(String simulation, String reason, String design, String folder) {}
}
