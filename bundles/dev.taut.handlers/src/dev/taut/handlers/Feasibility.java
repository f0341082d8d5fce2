package dev.taut.handlers;

import dev.taut.api.ConstraintHandler;
import dev.taut.api.Design;
import dev.taut.api.FeasibilityRules;
import dev.taut.api.Gauge;
import java.util.List;

/** Deb's feasibility rules, which need no settings. */
public final class Feasibility extends ConstraintHandler {
  private final FeasibleShare feasible = new FeasibleShare();

  @Override
  public List<Gauge> gauges() {
    return List.of(feasible.gauge());
  }

  @Override
  public void endGeneration(List<Design> survivors) {
    feasible.update(survivors);
  }

  @Override
  public boolean prefers(Design first, Design second) {
    return FeasibilityRules.prefers(first, second);
  }

  @Override
  public boolean isTransitive() {
    return true;
  }
}
