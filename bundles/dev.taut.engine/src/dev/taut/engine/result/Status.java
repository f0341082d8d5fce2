package dev.taut.engine.result;

/** The verdict on a run or a design. */
public enum Status {
  FEASIBLE,
  INFEASIBLE,
  /** Nothing could be evaluated, or a plug-in failed. */
  FAILED
}
