package dev.taut.model.flat;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A valid problem, unrolled. It never changes, so runs on several threads share it.
 *
 * @param title empty if there is none
 */
public record FlatProblem(
    String title,
    Graph graph,
    List<FlatVariable> variables,
    List<Formula> quantities,
    Formula objective,
    boolean maximize,
    List<FlatConstraint> constraints) {

  /** Returns what an evaluation computes: the objective, then every side's residual in order. */
  public int[] outputs() {
    IntStream residuals =
        constraints.stream()
            .flatMap(each -> each.sides().stream())
            .mapToInt(side -> side.residual());
    return IntStream.concat(IntStream.of(objective.term()), residuals).toArray();
  }

  /** Returns the same formulas with other ranges for the variables, under other constraints. */
  public FlatProblem with(
      List<FlatVariable> otherVariables, List<FlatConstraint> otherConstraints) {
    return new FlatProblem(
        title, graph, otherVariables, quantities, objective, maximize, otherConstraints);
  }
}
