package dev.taut.algorithms.auto;

import java.util.Locale;
import java.util.Optional;

/**
 * Decides when a run without a budget has searched enough. It counts evaluations and arithmetic,
 * never time, so that the run repeats.
 */
final class Patience {
  private static final double LEAST_EVALUATIONS = 10_000;
  private static final double EVALUATIONS_PER_VARIABLE = 5_000;
  private static final double MOST_EVALUATIONS = 200_000;

  /** Multiplications in descents: a few seconds' worth. */
  private static final double MOST_WORK = 4e9;

  /** A run that keeps gaining a little ends at this multiple of the most fruitless effort. */
  private static final int OVERALL = 10;

  private final double factor;
  private final double evaluations;
  private long evaluationsAtGain;
  private long workAtGain;
  private long descentsAtGain;

  Patience(double factor, int variables, int optimaWanted) {
    this.factor = factor;
    this.evaluations =
        LEAST_EVALUATIONS + EVALUATIONS_PER_VARIABLE * variables * Math.sqrt(optimaWanted);
  }

  void noteGain(long evaluationsSpent, long work, long descents) {
    evaluationsAtGain = evaluationsSpent;
    workAtGain = work;
    descentsAtGain = descents;
  }

  /** Returns why to stop, if it is time to. */
  Optional<String> reasonToStop(long evaluationsSpent, long work, long descents) {
    long fruitless = evaluationsSpent - evaluationsAtGain;
    double enough = Math.min(MOST_EVALUATIONS, evaluations + evaluationsAtGain);
    if (fruitless > factor * enough || work - workAtGain > factor * MOST_WORK) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "nothing better came of the last %,d evaluations and %,d local searches",
              fruitless,
              descents - descentsAtGain));
    }
    if (evaluationsSpent > factor * OVERALL * MOST_EVALUATIONS
        || work > factor * OVERALL * MOST_WORK) {
      return Optional.of(
          "it reached its limit of effort while still gaining; give it a budget to go on");
    }
    return Optional.empty();
  }
}
