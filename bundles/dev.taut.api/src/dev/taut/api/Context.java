package dev.taut.api;

import java.util.random.RandomGenerator;

/**
 * What a run gives to its methods.
 *
 * @noimplement Taut implements this interface.
 */
public interface Context {
  /** Returns the problem. */
  Problem problem();

  /** Returns the run's progress. */
  Progress progress();

  /** Returns the run's seeded generator. */
  RandomGenerator random();

  /**
   * Returns the value that a setting has in this run.
   *
   * @throws IllegalArgumentException if the method does not declare the setting
   */
  <T> T valueOf(Setting<T> setting);
}
