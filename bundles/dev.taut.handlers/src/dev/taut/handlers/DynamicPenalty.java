package dev.taut.handlers;

import dev.taut.api.Constraint;
import dev.taut.api.Design;
import dev.taut.api.Gauge;
import dev.taut.api.Penalty;
import dev.taut.api.Progress;
import dev.taut.api.Setting;
import java.util.List;

/** f + (C·t)^α · Σ v_j^β in generation t, after Joines and Houck (1994). */
public final class DynamicPenalty extends Penalty {
  private static final Setting<Double> RATE =
      Setting.number("rate", 0.5, "C, what the generation number is multiplied by.")
          .between(1e-9, 1e9);
  private static final Setting<Double> GROWTH =
      Setting.number("growth", 2, "α, the power by which the factor grows.").between(0, 10);
  private static final Setting<Double> EXPONENT =
      Setting.number("exponent", 2, "β, the power to which each violation is raised.")
          .between(0.1, 10);

  private double factor = Double.NaN;

  @Override
  public List<Setting<?>> settings() {
    return List.of(RATE, GROWTH, EXPONENT);
  }

  @Override
  public List<Gauge> gauges() {
    return List.of(Gauge.logarithmic("Penalty factor", () -> factor));
  }

  @Override
  public void start(List<Design> initial) {
    prepare(initial);
  }

  @Override
  public void prepare(List<Design> pool) {
    factor = StrictMath.pow(setting(RATE) * progress().generation(), setting(GROWTH));
  }

  @Override
  protected double penalty(Design design, Progress progress) {
    List<Constraint> constraints = problem().constraints();
    double exponent = setting(EXPONENT);
    double sum = 0;
    for (int j = 0; j < constraints.size() && !design.isFeasible(); j++) {
      sum += StrictMath.pow(constraints.get(j).violation(design.residual(j)), exponent);
    }
    return factor * sum;
  }
}
