package dev.taut.handlers;

import dev.taut.api.ConstraintHandler;
import dev.taut.api.Design;
import dev.taut.api.Gauge;
import dev.taut.api.Setting;
import java.util.List;

/**
 * Runarsson and Yao (2000). Their ranking is the bubble sweeps that any handler gets when it does
 * not claim to be transitive.
 */
public final class StochasticRanking extends ConstraintHandler {
  private static final Setting<Double> PROBABILITY =
      Setting.number(
              "probability",
              0.45,
              "Pf, the chance that a comparison goes by objective despite a violation.")
          .between(0, 1);

  private final FeasibleShare feasible = new FeasibleShare();
  private double probability;

  @Override
  public List<Setting<?>> settings() {
    return List.of(PROBABILITY);
  }

  @Override
  public List<Gauge> gauges() {
    return List.of(feasible.gauge());
  }

  @Override
  public void start(List<Design> initial) {
    probability = setting(PROBABILITY);
  }

  @Override
  public void endGeneration(List<Design> survivors) {
    feasible.update(survivors);
  }

  @Override
  public boolean prefers(Design first, Design second) {
    boolean byObjective =
        first.isFeasible() && second.isFeasible() || random().nextDouble() < probability;
    return byObjective
        ? first.objective() < second.objective()
        : first.violation() < second.violation();
  }
}
