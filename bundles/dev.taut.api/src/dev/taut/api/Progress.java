package dev.taut.api;

import java.util.OptionalLong;

/**
 * How far the run has come. The values are live.
 *
 * @noimplement Taut implements this interface.
 */
public interface Progress {
  /** Returns the number of the current generation, counted from 1. */
  long generation();

  /** Returns the evaluations spent so far. */
  long evaluations();

  /** Returns the most evaluations that the run may spend, if there is such a limit. */
  OptionalLong evaluationLimit();

  /** Returns whether evaluations or time are limited. If not, the algorithm must end the run. */
  boolean hasBudget();

  /**
   * Returns the share of the budget that is spent, from 0 to 1, for schedules. It follows the
   * evaluations if they are limited, or else the time; with no budget it stays 0.
   */
  double fraction();
}
