package dev.taut.engine.problem;

import dev.taut.api.Constraint;
import dev.taut.api.Design;
import dev.taut.api.Variable;
import dev.taut.compiler.Program;
import java.util.List;
import java.util.stream.IntStream;

/** Turns points into designs on one thread. Here alone is feasibility decided during a run. */
public final class PointEvaluator {
  private final CompiledProblem problem;
  private final Program.Evaluator formulas;
  private final double[] lower;
  private final double[] upper;
  private final int[] discrete;
  private final double[] values;
  private final boolean[] isEquality;
  private final double[] tolerances;

  public PointEvaluator(CompiledProblem problem) {
    this.problem = problem;
    this.formulas = problem.program().newEvaluator();
    List<Variable> variables = problem.variables();
    this.lower = variables.stream().mapToDouble(Variable::lower).toArray();
    this.upper = variables.stream().mapToDouble(Variable::upper).toArray();
    this.discrete =
        IntStream.range(0, lower.length).filter(i -> variables.get(i).isDiscrete()).toArray();
    this.values = new double[lower.length];
    this.tolerances = problem.constraints().stream().mapToDouble(Constraint::tolerance).toArray();
    this.isEquality = new boolean[tolerances.length];
    for (int j = 0; j < isEquality.length; j++) {
      isEquality[j] = problem.constraints().get(j).isEquality();
    }
  }

  public Design evaluate(double[] point) {
    double[] coordinates = intoBox(point);
    double[] outputs = new double[1 + tolerances.length];
    formulas.evaluate(valuesAt(coordinates), outputs);
    double violation = 0;
    // Stays 0 unless an output is NaN or infinite.
    double undefined = 0 * outputs[0];
    for (int j = 0; j < tolerances.length; j++) {
      double residual = outputs[j + 1];
      undefined += 0 * residual;
      violation += Math.max(0, isEquality[j] ? Math.abs(residual) - tolerances[j] : residual);
    }
    if (undefined != 0) {
      return new EvaluatedDesign(
          coordinates, outputs, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    return new EvaluatedDesign(
        coordinates, outputs, problem.signed(outputs[0]), Math.min(violation, Double.MAX_VALUE));
  }

  private double[] intoBox(double[] point) {
    if (point.length != lower.length) {
      throw new IllegalArgumentException(
          "a point has " + point.length + " coordinates, not " + lower.length);
    }
    double[] coordinates = point.clone();
    for (int i = 0; i < coordinates.length; i++) {
      double coordinate = coordinates[i];
      if (!(coordinate >= lower[i] && coordinate <= upper[i])) {
        if (Double.isNaN(coordinate)) {
          throw new IllegalArgumentException(
              "a point has NaN for " + problem.variables().get(i).name());
        }
        coordinates[i] = coordinate < lower[i] ? lower[i] : upper[i];
      }
    }
    return coordinates;
  }

  private double[] valuesAt(double[] coordinates) {
    if (discrete.length == 0) {
      return coordinates;
    }
    System.arraycopy(coordinates, 0, values, 0, values.length);
    for (int i : discrete) {
      values[i] = problem.variables().get(i).valueAt(coordinates[i]);
    }
    return values;
  }
}
