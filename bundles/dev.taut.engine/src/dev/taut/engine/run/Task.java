package dev.taut.engine.run;

import dev.taut.engine.method.Solver;
import dev.taut.engine.problem.CompiledProblem;

/** All that a run depends on, apart from its seed. */
public record Task(CompiledProblem problem, Solver solver, Budget budget, Wishes wishes) {
  public Task(CompiledProblem problem, Solver solver, Budget budget) {
    this(problem, solver, budget, Wishes.DEFAULT);
  }
}
