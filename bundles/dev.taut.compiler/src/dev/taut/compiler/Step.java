package dev.taut.compiler;

/** One instruction of a schedule. */
sealed interface Step {
  /** Computes a term, if its branch is taken. */
  record Compute(int term, Guard guard) implements Step {}

  /** Notes whether a branch is taken, before the first term inside it. */
  record Decide(Guard guard) implements Step {}

  /** Hands a term to the caller. */
  record Output(int term, int place) implements Step {}
}
