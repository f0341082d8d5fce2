package dev.taut.product.benchmark;

import org.moeaframework.algorithm.single.DifferentialEvolution;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/** g07 in hand-written Java, for MOEA Framework. */
final class MoeaPeer extends AbstractProblem {
  private MoeaPeer() {
    super(10, 1, 8);
  }

  static double evaluationsPerSecond(int evaluations) {
    PRNG.setSeed(1);
    DifferentialEvolution algorithm = new DifferentialEvolution(new MoeaPeer());
    algorithm.setInitialPopulationSize(100);
    long start = System.nanoTime();
    algorithm.run(evaluations);
    double seconds = (System.nanoTime() - start) / 1e9;
    Solution best = algorithm.getResult().get(0);
    if (!best.isFeasible() || best.getObjectiveValue(0) < 24.306) {
      throw new IllegalStateException("The peer's g07 is not the right problem");
    }
    return algorithm.getNumberOfEvaluations() / seconds;
  }

  @Override
  public Solution newSolution() {
    Solution solution = new Solution(10, 1, 8);
    for (int i = 0; i < 10; i++) {
      solution.setVariable(i, new RealVariable(-10, 10));
    }
    for (int j = 0; j < 8; j++) {
      solution.setConstraint(j, LessThanOrEqual.to(0));
    }
    return solution;
  }

  @Override
  public void evaluate(Solution solution) {
    double[] x = RealVariable.getReal(solution);
    solution.setObjectiveValue(
        0,
        square(x[0])
            + square(x[1])
            + x[0] * x[1]
            - 14 * x[0]
            - 16 * x[1]
            + square(x[2] - 10)
            + 4 * square(x[3] - 5)
            + square(x[4] - 3)
            + 2 * square(x[5] - 1)
            + 5 * square(x[6])
            + 7 * square(x[7] - 11)
            + 2 * square(x[8] - 10)
            + square(x[9] - 7)
            + 45);
    solution.setConstraintValue(0, -105 + 4 * x[0] + 5 * x[1] - 3 * x[6] + 9 * x[7]);
    solution.setConstraintValue(1, 10 * x[0] - 8 * x[1] - 17 * x[6] + 2 * x[7]);
    solution.setConstraintValue(2, -8 * x[0] + 2 * x[1] + 5 * x[8] - 2 * x[9] - 12);
    solution.setConstraintValue(
        3, 3 * square(x[0] - 2) + 4 * square(x[1] - 3) + 2 * square(x[2]) - 7 * x[3] - 120);
    solution.setConstraintValue(4, 5 * square(x[0]) + 8 * x[1] + square(x[2] - 6) - 2 * x[3] - 40);
    solution.setConstraintValue(
        5, square(x[0]) + 2 * square(x[1] - 2) - 2 * x[0] * x[1] + 14 * x[4] - 6 * x[5]);
    solution.setConstraintValue(
        6, 0.5 * square(x[0] - 8) + 2 * square(x[1] - 4) + 3 * square(x[4]) - x[5] - 30);
    solution.setConstraintValue(7, -3 * x[0] + 6 * x[1] + 12 * square(x[8] - 8) - 7 * x[9]);
  }

  private static double square(double value) {
    return value * value;
  }
}
