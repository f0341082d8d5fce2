package dev.taut.handlers;

import dev.taut.api.ConstraintHandler;
import dev.taut.api.Design;
import dev.taut.api.FeasibilityRules;

/** Deb's feasibility rules, which need no settings. */
public final class Feasibility extends ConstraintHandler {
  @Override
  public boolean prefers(Design first, Design second) {
    return FeasibilityRules.prefers(first, second);
  }

  @Override
  public boolean isTransitive() {
    return true;
  }
}
