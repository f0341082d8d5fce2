package dev.taut.handlers;

import dev.taut.api.Design;
import dev.taut.api.Gauge;
import dev.taut.api.Penalty;
import dev.taut.api.Progress;
import java.util.List;

/** Rejects every infeasible design, however near it comes. */
public final class DeathPenalty extends Penalty {
  private final FeasibleShare feasible = new FeasibleShare();

  @Override
  public List<Gauge> gauges() {
    return List.of(feasible.gauge());
  }

  @Override
  public void prepare(List<Design> pool) {
    feasible.update(pool);
  }

  @Override
  protected double penalty(Design design, Progress progress) {
    return design.isFeasible() ? 0 : Double.POSITIVE_INFINITY;
  }
}
