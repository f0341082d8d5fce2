package dev.taut.algorithms.surrogate;

import dev.taut.algorithms.qp.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** A trust-region search from one sample. Each batch tries steps, and informs the next models. */
final class Descent {
  private static final double FIRST_RADIUS = 0.3;
  private static final double WIDEST = 0.5;
  private static final double NARROWEST = 1e-5;
  private static final double NARROWEST_ON_LATTICE = 0.1;

  /** Shorter differences would drown in the rounding of five printed digits. */
  private static final double SHORTEST_DIFFERENCE = 1e-3;

  /** A batch must gain this share of the objective, and this share of what is left to make up. */
  private static final double GAIN = 3e-4;

  private static final double CATCHING_UP = 0.05;

  private final Space space;
  private final Archive archive;
  private final Sampler sampler;
  private final Steps steps;
  private final RandomGenerator random;
  private final int[] held;
  private Sample centre;
  private double radius = FIRST_RADIUS;
  private double price = 1;
  private int fruitless;
  private boolean hasLanded;

  /** Takes the variables that keep their values throughout. */
  Descent(Space space, Archive archive, RandomGenerator random, Sample start, int... held) {
    this.space = space;
    this.archive = archive;
    this.random = random;
    this.held = held;
    sampler = new Sampler(space, archive, random);
    steps = new Steps(space, archive, random, held);
    centre = start;
  }

  Sample centre() {
    return centre;
  }

  /** Tells whether the last samples brought too little. Landing inside the limits may take more. */
  boolean hasStalled(double patience) {
    double factor = (space.isLattice() ? 3 : 1) * (hasLanded ? 1 : 2);
    return radius < NARROWEST || fruitless >= patience * factor * (10 + space.size());
  }

  /** Evaluates one batch, and moves to the best of it. */
  void advance() {
    int size = archive.room();
    Planner planner = new Planner(space, archive, random, centre, radius);
    steps.propose(planner, centre.point(), radius);
    price = Math.max(2 * steps.multiplier() + 0.1, price / 10);
    List<double[]> planned = List.copyOf(archive.batch());
    sampler.surround(
        planned.isEmpty() ? centre.point() : planned.get(0),
        Math.max(0.3 * radius, SHORTEST_DIFFERENCE));
    sampler.scatter();
    List<Sample> batch = archive.evaluate().stream().filter(Sample::hasOutputs).toList();
    Yardstick yardstick = planner.yardstick();
    Sample winner =
        Stream.concat(Stream.of(centre), batch.stream().filter(this::keepsHeld))
            .min(Comparator.comparingDouble(sample -> meritOf(sample, yardstick)))
            .orElse(centre);
    batch.stream()
        .filter(sample -> planned.contains(sample.point()))
        .min(Comparator.comparingDouble(sample -> sample.distanceTo(winner.point())))
        .ifPresent(sample -> steps.learn(planner, sample));
    judge(winner, yardstick, Math.min(size, Campaign.USUAL_BATCH));
    double moved = Vectors.largest(Vectors.difference(winner.point(), centre.point()));
    resize(moved * (planned.contains(winner.point()) ? 1.3 : 0.7), size);
    centre = winner;
  }

  private void judge(Sample winner, Yardstick yardstick, int spent) {
    double worthwhile = GAIN * Math.min(Math.abs(centre.outputs()[0]), yardstick.slopeOf(0));
    double objective = winner.outputs()[0];
    double best =
        archive
            .best()
            .filter(sample -> sample.design().isFeasible())
            .map(sample -> sample.outputs()[0])
            .orElse(Double.POSITIVE_INFINITY);
    double merit = meritOf(winner, yardstick);
    double arrears = merit - Math.min(objective, best);
    boolean hasGained =
        meritOf(centre, yardstick) - merit > Math.max(worthwhile, CATCHING_UP * arrears);
    fruitless = hasGained ? 0 : fruitless + spent;
    hasLanded = best <= objective + worthwhile;
  }

  /** With many variables, one batch is too few samples to blame the region for a poor model. */
  private void resize(double wanted, int batch) {
    double shrunk = radius * StrictMath.pow(0.4, Math.min(1, batch / (2.0 + space.size())));
    double least = Math.max(shrunk, space.isLattice() ? NARROWEST_ON_LATTICE : 0);
    radius = Math.min(WIDEST, Math.max(least, Math.min(2 * radius, wanted)));
  }

  /** Returns the objective with the price of the violations, in the objective's units. */
  private double meritOf(Sample sample, Yardstick yardstick) {
    return yardstick.slopeOf(0) * yardstick.merit(sample.outputs(), price);
  }

  private boolean keepsHeld(Sample sample) {
    return Arrays.stream(held).allMatch(i -> sample.point()[i] == centre.point()[i]);
  }
}
