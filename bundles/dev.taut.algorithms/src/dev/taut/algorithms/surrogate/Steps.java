package dev.taut.algorithms.surrogate;

import dev.taut.algorithms.qp.Vectors;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Puts a descent's steps into a batch: of several lengths, and several degrees of caution. */
final class Steps {
  /** The least reach of a leap, which lets any discrete variable step and the others follow. */
  private static final double LEAP = 0.3;

  /** Only the careful step may lie this near another, as a share of its length. */
  private static final double ALIKE = 0.02;

  private static final int MANY_VARIABLES = 12;

  /**
   * A kind of step.
   *
   * @param reach a factor on the radius
   * @param caution how far inside the limits it aims, as a factor on the models' last errors
   * @param isWary whether it keeps away from simulations that failed
   */
  private enum Kind {
    PLAIN(1, 0, false),
    CAREFUL(1, 1, true),
    LONG(2.5, 0.3, false),
    SHORT(0.35, 0.3, true);

    private final double reach;
    private final double caution;
    private final boolean isWary;

    Kind(double reach, double caution, boolean isWary) {
      this.reach = reach;
      this.caution = caution;
      this.isWary = isWary;
    }
  }

  private final Space space;
  private final Archive archive;
  private final Sampler sampler;
  private final RandomGenerator random;
  private final int[] held;
  private double[] errors;
  private double multiplier;
  private int turn;

  Steps(Space space, Archive archive, RandomGenerator random, int[] held) {
    this.space = space;
    this.archive = archive;
    this.random = random;
    this.held = held;
    sampler = new Sampler(space, archive, random);
    errors = new double[1 + space.constraints().size()];
  }

  /** Returns the largest multiplier of the last batch's first step. */
  double multiplier() {
    return multiplier;
  }

  void propose(Planner planner, double[] centre, double radius) {
    int count = count();
    Kind[] kinds = Kind.values();
    // Where a batch is too small for all kinds, they take turns.
    turn = count >= kinds.length ? 0 : turn;
    for (int k = 0; k < count; k++) {
      Kind kind = kinds[turn++ % kinds.length];
      double variety = k < kinds.length ? 1 : StrictMath.pow(3, 2 * random.nextDouble() - 1);
      Region region = regionOf(centre, variety * kind.reach * radius, kind == Kind.LONG);
      Minimiser.Outcome plan =
          planner.plan(region, marginsOf(kind, planner.yardstick(), centre, radius), kind.isWary);
      multiplier = k == 0 ? plan.multiplier() : multiplier;
      double[] point = sampler.repaired(plan.point());
      double apart = ALIKE * Space.distance(centre, point);
      if (kind == Kind.CAREFUL
          || archive.batch().stream().allMatch(other -> Space.distance(other, point) > apart)) {
        archive.offer(point);
      }
    }
  }

  /** Notes how far the models missed a step. */
  void learn(Planner planner, Sample step) {
    errors =
        Arrays.stream(Vectors.difference(planner.predict(step.point()), step.outputs()))
            .map(error -> Double.isFinite(error) ? Math.abs(error) : 0)
            .toArray();
  }

  /** The more variables, the more of a batch goes to the models. A batch of one takes turns. */
  private int count() {
    double share = space.isLattice() ? 0.75 : space.size() > MANY_VARIABLES ? 0.25 : 0.5;
    return archive.room() == 1
        ? 1 - archive.samples().size() % 2
        : (int) Math.round(share * archive.room());
  }

  /**
   * On a lattice it pays to aim outside the limits, since a wrong model may hide the best point.
   */
  private double[] marginsOf(Kind kind, Yardstick yardstick, double[] centre, double radius) {
    double caution = space.isLattice() ? -kind.caution / 2 : kind.caution;
    double[] formulas = space.formulasAt(centre);
    double[] margins = new double[errors.length];
    Arrays.setAll(
        margins,
        k ->
            Double.isNaN(formulas[k])
                ? caution * Math.min(errors[k], 0.2 * radius * yardstick.slopeOf(k))
                : 0);
    return margins;
  }

  private Region regionOf(double[] centre, double reach, boolean isLeap) {
    int[] discrete = space.discrete();
    Region region =
        Region.around(centre, isLeap && discrete.length > 0 ? Math.max(reach, LEAP) : reach);
    int steps = isLeap || space.isLattice() ? 1 : 0;
    for (int i : discrete) {
      Axis axis = space.axis(i);
      region.lower()[i] = Math.min(axis.snap(region.lower()[i]), axis.step(centre[i], -steps));
      region.upper()[i] = Math.max(axis.snap(region.upper()[i]), axis.step(centre[i], steps));
    }
    return region.holding(centre, held);
  }
}
