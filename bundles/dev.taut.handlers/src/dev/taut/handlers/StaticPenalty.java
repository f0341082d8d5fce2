package dev.taut.handlers;

import dev.taut.api.Design;
import dev.taut.api.Gauge;
import dev.taut.api.Penalty;
import dev.taut.api.Progress;
import dev.taut.api.Setting;
import java.util.List;

/** f + c·v^β, with a fixed factor c. */
public final class StaticPenalty extends Penalty {
  private static final Setting<Double> FACTOR =
      Setting.number("factor", 1e6, "What one unit of violation adds to the objective.").atLeast(0);
  private static final Setting<Double> EXPONENT =
      Setting.number("exponent", 1, "The power to which the violation is raised.").between(0.1, 10);

  @Override
  public List<Setting<?>> settings() {
    return List.of(FACTOR, EXPONENT);
  }

  @Override
  public List<Gauge> gauges() {
    return List.of(Gauge.logarithmic("Penalty factor", () -> setting(FACTOR)));
  }

  @Override
  protected double penalty(Design design, Progress progress) {
    double factor = setting(FACTOR);
    // A huge violation may overflow, and 0 times infinity is NaN.
    return factor == 0 ? 0 : factor * StrictMath.pow(design.violation(), setting(EXPONENT));
  }
}
