package dev.taut.algorithms.sqp;

import dev.taut.api.Constraint;
import dev.taut.api.Design;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The objective plus weighted violations, which tells whether a step has paid. */
final class Merit {
  /** Keeps a constraint that does not bind yet from being trampled for free. */
  private static final double LEAST_PRICE = 0.01;

  private static final double FASTEST_FALL = 0.1;

  private final List<Constraint> constraints;
  private final double[] weights;

  Merit(List<Constraint> constraints) {
    this.constraints = constraints;
    this.weights = new double[constraints.size()];
  }

  /** A weight must exceed its multiplier. It falls gradually, lest steps go round in circles. */
  void reweigh(Model model, Model.Step step, boolean mayFall) {
    for (int j = 0; j < weights.length; j++) {
      double needed = Math.max(2 * Math.abs(step.multipliers()[j]), LEAST_PRICE * model.priceOf(j));
      weights[j] = Math.max(needed, mayFall ? FASTEST_FALL * weights[j] : weights[j]);
    }
  }

  /** Returns how much the model expects a move to gain. */
  double promise(Model model, double[] move) {
    double[] expected = model.residualsAfter(move);
    return penalty(model.tangent().design()::residual)
        - penalty(j -> expected[j])
        - model.change(move);
  }

  /** Returns how much better the second design is. */
  double gain(Design from, Design to) {
    return to.isFailed()
        ? Double.NEGATIVE_INFINITY
        : from.objective() - to.objective() + (penalty(from::residual) - penalty(to::residual));
  }

  private double penalty(IntToDoubleFunction residuals) {
    double sum = 0;
    for (int j = 0; j < weights.length; j++) {
      sum += weights[j] * constraints.get(j).violation(residuals.applyAsDouble(j));
    }
    return sum;
  }
}
