package dev.taut.algorithms.de;

import dev.taut.api.Design;
import dev.taut.api.Problem;
import dev.taut.api.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/** Makes a trial point for each member of a population. */
final class Trials {
  private static final double LEAST_WEIGHT = 0.4;
  private static final double WEIGHT_SPREAD = 0.5;

  private final RandomGenerator random;
  private final OptionalDouble fixedWeight;
  private final double crossover;
  private final double[] lower;
  private final double[] upper;
  private final List<double[]> points = new ArrayList<>();

  Trials(Problem problem, RandomGenerator random, OptionalDouble fixedWeight, double crossover) {
    this.random = random;
    this.fixedWeight = fixedWeight;
    this.crossover = crossover;
    this.lower = problem.variables().stream().mapToDouble(Variable::lower).toArray();
    this.upper = problem.variables().stream().mapToDouble(Variable::upper).toArray();
  }

  /** Returns points that the next call overwrites. */
  List<double[]> of(List<Design> population) {
    while (points.size() < population.size()) {
      points.add(new double[lower.length]);
    }
    for (int i = 0; i < population.size(); i++) {
      fill(points.get(i), population, i);
    }
    return points;
  }

  private void fill(double[] trial, List<Design> population, int member) {
    int size = population.size();
    int a = other(size, member, member, member);
    int b = other(size, member, a, a);
    int c = other(size, member, a, b);
    Design target = population.get(member);
    Design base = population.get(a);
    Design plus = population.get(b);
    Design minus = population.get(c);
    double weight =
        fixedWeight.isPresent()
            ? fixedWeight.getAsDouble()
            : LEAST_WEIGHT + WEIGHT_SPREAD * random.nextDouble();
    int forced = random.nextInt(trial.length);
    for (int i = 0; i < trial.length; i++) {
      double own = target.coordinate(i);
      double mutant = base.coordinate(i) + weight * (plus.coordinate(i) - minus.coordinate(i));
      trial[i] =
          i == forced || random.nextDouble() < crossover
              ? inside(mutant, own, lower[i], upper[i])
              : own;
    }
  }

  /** Going halfway to a bound can reach it in the end, without piling the population up there. */
  static double inside(double mutant, double own, double lower, double upper) {
    if (mutant < lower) {
      return (own + lower) / 2;
    }
    return mutant > upper ? (own + upper) / 2 : mutant;
  }

  private int other(int size, int first, int second, int third) {
    int drawn;
    do {
      drawn = random.nextInt(size);
    } while (drawn == first || drawn == second || drawn == third);
    return drawn;
  }
}
