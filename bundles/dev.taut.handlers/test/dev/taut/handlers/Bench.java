package dev.taut.handlers;

import dev.taut.api.Constraint;
import dev.taut.api.ConstraintHandler;
import dev.taut.api.Context;
import dev.taut.api.Design;
import dev.taut.api.Problem;
import dev.taut.api.Progress;
import dev.taut.api.Setting;
import dev.taut.api.Variable;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A handler on its own, with made-up designs and a clock that the test moves. */
final class Bench implements Context, Problem, Progress {
  private record Limit(String name, boolean isEquality, double tolerance) implements Constraint {}

  private record Point(double objective, double[] residuals, double violation) implements Design {
    @Override
    public double coordinate(int variable) {
      throw new AssertionError("A handler has no use for coordinates");
    }

    @Override
    public double[] coordinates() {
      return new double[0];
    }

    @Override
    public double residual(int constraint) {
      return residuals[constraint];
    }

    @Override
    public boolean isFailed() {
      return false;
    }
  }

  long generation = 1;
  double fraction;

  private final ConstraintHandler handler;
  private final List<Constraint> constraints;
  private final Map<String, String> settings;
  private final RandomGenerator random = new SplittableRandom(1);

  /** The kinds are a g for each inequality and an h for each equality. */
  Bench(ConstraintHandler handler, String kinds, Map<String, String> settings) {
    this.handler = handler;
    this.settings = settings;
    this.constraints =
        kinds
            .chars()
            .<Constraint>mapToObj(kind -> new Limit("", kind == 'h', kind == 'h' ? 1e-4 : 0))
            .toList();
    handler.attach(this);
  }

  Design design(double objective, double... residuals) {
    return new Point(
        objective,
        residuals,
        IntStream.range(0, residuals.length)
            .mapToDouble(j -> constraints.get(j).violation(residuals[j]))
            .sum());
  }

  /** Returns a pool for one constraint. */
  List<Design> pool(int feasible, int infeasible) {
    return IntStream.range(0, feasible + infeasible)
        .mapToObj(i -> design(i, i < feasible ? 0 : 1e9))
        .toList();
  }

  double gauge(String label) {
    return handler.gauges().stream()
        .filter(gauge -> gauge.label().startsWith(label))
        .findFirst()
        .orElseThrow()
        .read();
  }

  double score(double objective, double... residuals) {
    return handler.score(design(objective, residuals)).orElseThrow();
  }

  @Override
  public Problem problem() {
    return this;
  }

  @Override
  public Progress progress() {
    return this;
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  @Override
  public <T> T valueOf(Setting<T> setting) {
    return setting.parse(settings.getOrDefault(setting.key(), setting.defaultText()));
  }

  @Override
  public List<Variable> variables() {
    return List.of();
  }

  @Override
  public List<Constraint> constraints() {
    return constraints;
  }

  @Override
  public long generation() {
    return generation;
  }

  @Override
  public long evaluations() {
    return Math.round(1000 * fraction);
  }

  @Override
  public OptionalLong evaluationLimit() {
    return OptionalLong.of(1000);
  }

  @Override
  public boolean hasBudget() {
    return true;
  }

  @Override
  public double fraction() {
    return fraction;
  }
}
