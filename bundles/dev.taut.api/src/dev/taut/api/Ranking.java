package dev.taut.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The run's {@link ConstraintHandler} as an algorithm sees it, with failed designs always last.
 *
 * <p>It is no {@code Comparator} on purpose: some handlers are not transitive, and a library sort
 * may throw on them. Use {@link #order} or {@link #rank}.
 *
 * @noimplement Taut implements this interface.
 */
public interface Ranking {
  /** Shows the handler the initial population. If this is left out, the first pool serves. */
  void start(List<Design> initial);

  /** Shows the handler all designs about to be compared. Earlier scores and ranks expire. */
  void prepare(List<Design> pool);

  /** Returns whether the first design is strictly better than the second. */
  boolean prefers(Design first, Design second);

  /** Returns whether {@link #prefers} is a consistent order, without cycles or chance. */
  boolean isTransitive();

  /** Returns the places of the pool's designs, best first. */
  int[] order(List<Design> pool);

  /**
   * Returns a number for each design, lower being better and positive infinity rejecting it, or
   * nothing if the handler has no such numbers. Ranks can stand in, but that changes the method, so
   * the choice is the algorithm's.
   */
  Optional<double[]> scores(List<Design> pool);

  /** Returns the violation as the handler sees it: 0 for a design that it lets pass for now. */
  double relaxedViolation(Design design);

  /** Returns the pool's designs in a new list, best first. */
  default List<Design> rank(List<Design> pool) {
    List<Design> ranked = new ArrayList<>(pool.size());
    for (int place : order(pool)) {
      ranked.add(pool.get(place));
    }
    return ranked;
  }
}
