package dev.taut.api;

/** Deb's rules, on which many handlers and algorithms build. */
public final class FeasibilityRules {
  private FeasibilityRules() {}

  /**
   * Returns whether the first design is strictly better: feasible beats infeasible, two feasible
   * designs compare by objective, and two infeasible ones by violation.
   */
  public static boolean prefers(Design first, Design second) {
    double violation = first.violation();
    double other = second.violation();
    // Without short cuts, since a processor cannot predict which designs are feasible.
    return violation < other | violation + other == 0 & first.objective() < second.objective();
  }
}
