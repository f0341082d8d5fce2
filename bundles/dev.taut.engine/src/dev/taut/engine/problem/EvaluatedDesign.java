package dev.taut.engine.problem;

import dev.taut.api.Design;

/** A design as the engine makes it. Its arrays never leave it. */
final class EvaluatedDesign implements Design {
  private final double[] coordinates;
  private final double[] residualsAfterObjective;
  private final double objective;
  private final double violation;

  EvaluatedDesign(double[] coordinates, double[] outputs, double objective, double violation) {
    this.coordinates = coordinates;
    this.residualsAfterObjective = outputs;
    this.objective = objective;
    this.violation = violation;
  }

  @Override
  public double coordinate(int variable) {
    return coordinates[variable];
  }

  @Override
  public double[] coordinates() {
    return coordinates.clone();
  }

  @Override
  public double objective() {
    return objective;
  }

  @Override
  public double residual(int constraint) {
    return residualsAfterObjective[constraint + 1];
  }

  @Override
  public double violation() {
    return violation;
  }

  @Override
  public boolean isFailed() {
    return violation == Double.POSITIVE_INFINITY;
  }
}
