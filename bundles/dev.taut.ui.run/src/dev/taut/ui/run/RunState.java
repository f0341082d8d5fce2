package dev.taut.ui.run;

import dev.taut.engine.problem.CompiledProblem;
import dev.taut.engine.result.Result;
import dev.taut.engine.run.Snapshot;

/** How far a run has come. */
public sealed interface RunState {
  /** The problem is being checked and compiled. */
  record Preparing() implements RunState {}

  /** There will be no result, for a reason put in words for the user. */
  record Refused(String reason) implements RunState {}

  record Searching(CompiledProblem problem, Snapshot snapshot) implements RunState {}

  record Finished(CompiledProblem problem, Result result) implements RunState {}
}
