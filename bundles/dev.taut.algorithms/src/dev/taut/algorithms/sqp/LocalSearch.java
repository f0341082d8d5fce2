package dev.taut.algorithms.sqp;

import dev.taut.api.Constraint;
import dev.taut.api.Design;
import dev.taut.api.Problem;
import dev.taut.api.Search;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Descends from a design to a local optimum nearby. One instance serves a whole run. */
public final class LocalSearch {
  /** Lets the caller end a descent that will bring nothing new. */
  @FunctionalInterface
  public interface Lookout {
    /**
     * Returns whether to go on.
     *
     * @param promise how much better the next step is expected to be; infinite while far from
     *     feasible
     */
    boolean isWorthwhile(Design current, double promise);
  }

  /**
   * Where a descent ended.
   *
   * @param converged false if it was called off or ran out of steps
   */
  public record Outcome(Design design, boolean converged) {}

  private static final long MOST_SLOPES_TO_RESTORE = 20_000_000;

  private final Search search;
  private final List<Constraint> constraints;
  private final boolean exact;
  private final Set<Integer> fragileBounds = new HashSet<>();
  private long work;
  private long descents;

  public LocalSearch(Search search, Problem problem, boolean exact) {
    this.search = search;
    this.constraints = problem.constraints();
    this.exact = exact;
  }

  /**
   * Descends along some variables.
   *
   * @param radius the longest first step, as a share of each range
   */
  public Outcome descend(Design start, List<Scale> scales, double radius, Lookout lookout) {
    if (start.isFailed() || scales.isEmpty()) {
      return new Outcome(start, !start.isFailed());
    }
    // The blame may have been wrong, and the optimum on such a bound.
    if (++descents % 2 == 0) {
      fragileBounds.clear();
    }
    Differentiator differentiator = new Differentiator(search, constraints.size(), scales, exact);
    Descent descent =
        new Descent(search, constraints, scales, new Region(scales, fragileBounds, radius), start);
    Outcome outcome = descent.run(differentiator, lookout);
    work += descent.work();
    return outcome;
  }

  /**
   * Moves all continuous variables towards feasibility, if one table of their slopes fits in
   * memory.
   */
  public void restore(Design start, List<Scale> scales) {
    List<Scale> continuous = scales.stream().filter(scale -> !scale.isDiscrete()).toList();
    long slopes = (long) continuous.size() * constraints.size();
    if (slopes > 0 && slopes <= MOST_SLOPES_TO_RESTORE) {
      new Projection(search, constraints, continuous, exact).restore(start);
    }
  }

  /** Returns about how many multiplications all descents took, as a clock that repeats. */
  public long work() {
    return work;
  }
}
