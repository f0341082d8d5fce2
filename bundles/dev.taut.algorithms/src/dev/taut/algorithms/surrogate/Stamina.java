package dev.taut.algorithms.surrogate;

import dev.taut.api.Design;
import java.util.Locale;
import java.util.Optional;

/**
 * Ends a run that has no budget. A wide batch takes no longer than the usual, so counts no more.
 */
final class Stamina {
  private static final double GAIN = 1e-3;

  private final double stretch;
  private final double most;
  private double objective = Double.POSITIVE_INFINITY;
  private double violation = Double.POSITIVE_INFINITY;
  private int gainedAt;

  Stamina(double patience, Space space, int batch) {
    int variables = space.size();
    double factor = patience * Math.max(1, batch / (double) Campaign.USUAL_BATCH);
    // On a lattice, gains come in rare jumps.
    stretch = factor * (space.isLattice() ? 2 : 1) * (100 + 10 * variables);
    most = factor * (300 + 20 * variables);
  }

  Optional<String> reasonToStop(int evaluations, Optional<Design> best) {
    if (best.isPresent() && isGain(best.get())) {
      objective = best.get().objective();
      violation = best.get().violation();
      gainedAt = evaluations;
    }
    if (evaluations - gainedAt >= stretch) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "the last %,d evaluations gained less than 0.1 %%",
              evaluations - gainedAt));
    }
    return evaluations < most
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "%,d evaluations are as many as it spends without a budget; a larger one may gain more",
                evaluations));
  }

  private boolean isGain(Design best) {
    return violation > 0
        ? best.violation() < (1 - GAIN) * violation
        : best.objective() < objective - GAIN * Math.abs(objective);
  }
}
