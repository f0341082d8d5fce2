package dev.taut.algorithms.sqp;

import dev.taut.algorithms.qp.Vectors;
import dev.taut.api.Constraint;
import dev.taut.api.Design;
import dev.taut.api.Search;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Looks for a feasible design in a problem too large for SQP. It projects onto the linearised
 * constraints one at a time, as Kaczmarz's method does, which needs only their nonzero slopes.
 */
final class Projection {
  private static final int MOST_STEPS = 30;
  private static final int SWEEPS = 100;
  private static final int HALVINGS = 8;

  /** Aiming past a limit by this share of the worst miss makes up for curvature. */
  private static final double OVERSHOOT = 0.1;

  private record Row(
      Constraint constraint, double residual, int[] columns, double[] slopes, double length) {}

  private final Search search;
  private final List<Constraint> constraints;
  private final List<Scale> scales;
  private final Differentiator differentiator;

  Projection(Search search, List<Constraint> constraints, List<Scale> scales, boolean exact) {
    this.search = search;
    this.constraints = constraints;
    this.scales = scales;
    this.differentiator = new Differentiator(search, constraints.size(), scales, exact);
  }

  /** Steps until the design is feasible or stops getting nearer. */
  void restore(Design start) {
    Design current = start;
    for (int step = 0; step < MOST_STEPS && !current.isFeasible() && !current.isFailed(); step++) {
      double[] move = move(differentiator.at(current));
      Design trial = current;
      for (int halving = 0;
          halving < HALVINGS && !(trial.violation() < current.violation());
          halving++) {
        trial = search.evaluate(Scale.pointAfter(scales, current, move));
        Vectors.add(move, -0.5, move);
      }
      if (!(trial.violation() < current.violation())) {
        return;
      }
      current = trial;
    }
  }

  private double[] move(Tangent tangent) {
    List<Row> rows = new ArrayList<>();
    for (int j = 0; j < constraints.size(); j++) {
      double[] dense = tangent.rows()[j];
      int[] columns = IntStream.range(0, dense.length).filter(i -> dense[i] != 0).toArray();
      if (columns.length > 0) {
        rows.add(
            new Row(
                constraints.get(j),
                tangent.design().residual(j),
                columns,
                Arrays.stream(columns).mapToDouble(i -> dense[i]).toArray(),
                Vectors.length(dense)));
      }
    }
    double margin =
        OVERSHOOT
            * rows.stream()
                .mapToDouble(row -> row.constraint.violation(row.residual) / row.length)
                .max()
                .orElse(0);
    double[] move = new double[scales.size()];
    boolean changed = true;
    for (int sweep = 0; sweep < SWEEPS && changed; sweep++) {
      changed = false;
      for (Row row : rows) {
        changed |= project(row, move, tangent.position(), margin);
      }
    }
    return move;
  }

  private static boolean project(Row row, double[] move, double[] position, double margin) {
    double residual = row.residual;
    for (int k = 0; k < row.columns.length; k++) {
      residual += row.slopes[k] * move[row.columns[k]];
    }
    if (row.constraint.violation(residual) == 0) {
      return false;
    }
    double distance = residual / row.length + (row.constraint.isEquality() ? 0 : margin);
    for (int k = 0; k < row.columns.length; k++) {
      int i = row.columns[k];
      move[i] =
          Math.max(
              -position[i],
              Math.min(1 - position[i], move[i] - distance * (row.slopes[k] / row.length)));
    }
    return true;
  }
}
