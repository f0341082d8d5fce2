package dev.taut.algorithms.surrogate;

import dev.taut.api.Design;
import dev.taut.api.Problem;
import dev.taut.api.Search;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Runs one descent after another: from fresh samples, and from beside the best design. */
public final class Campaign {
  public static final int USUAL_BATCH = 8;

  /** Descents that come this near each other's ends would end alike. */
  private static final double SAME_BASIN = 0.05;

  private final Search search;
  private final Space space;
  private final Archive archive;
  private final Sampler sampler;
  private final RandomGenerator random;
  private final Stamina stamina;
  private final List<Sample> ends = new ArrayList<>();

  /** Takes a factor on how long to search, which is infinite if a budget ends the run. */
  public Campaign(
      Search search, Problem problem, RandomGenerator random, int batch, double patience) {
    this.search = search;
    this.random = random;
    space = new Space(problem, search);
    archive = new Archive(search, space, batch);
    sampler = new Sampler(space, archive, random);
    stamina = new Stamina(patience, space, batch);
  }

  public void run() {
    try {
      for (int round = 0; goesOn(); round++) {
        if (!(round % 2 == 1 && hop()) && !startAfresh()) {
          search.conclude("it found no design that it had not tried");
          return;
        }
      }
    } finally {
      search.reportOptima(
          search.optimaWanted().isPresent()
              ? ends.stream().map(Sample::design).toList()
              : List.<Design>of());
    }
  }

  private boolean goesOn() {
    Optional<String> reason = stamina.reasonToStop(archive.samples().size(), search.best());
    reason.ifPresent(search::conclude);
    return reason.isEmpty() && search.isRunning();
  }

  private boolean startAfresh() {
    sampler.scatter();
    if (archive.batch().isEmpty() && archive.samples().stream().noneMatch(Sample::hasOutputs)) {
      sampler.scatterRegardless();
    }
    List<Sample> batch = archive.evaluate();
    batch.stream()
        .filter(Sample::hasOutputs)
        .findFirst()
        .ifPresent(start -> descend(new Descent(space, archive, random, start)));
    return !batch.isEmpty();
  }

  /** Descends from the best of a batch of changes to the best design. */
  private boolean hop() {
    Optional<Sample> best = archive.best().filter(Sample::hasOutputs);
    if (best.isEmpty()) {
      return false;
    }
    Map<double[], int[]> holds = new IdentityHashMap<>();
    int[] discrete = space.discrete();
    Planner planner = new Planner(space, archive, random, best.get(), 0.1);
    for (int tries = 4 * archive.room(); tries > 0 && archive.room() > 0; tries--) {
      int[] held =
          discrete.length == 0 ? discrete : new int[] {discrete[random.nextInt(discrete.length)]};
      double[] point =
          sampler.repaired(
              held.length == 0 ? shaken(best.get()) : stepped(best.get(), held[0], planner));
      if ((held.length == 0 || !hasEndedWithChoicesOf(point)) && archive.offer(point)) {
        holds.put(point, held);
      }
    }
    sampler.scatter();
    List<Sample> batch = archive.evaluate();
    for (Sample start : batch) {
      int[] held = holds.get(start.point());
      if (held != null && start.hasOutputs()) {
        descend(new Descent(space, archive, random, start, held));
        break;
      }
    }
    return !batch.isEmpty();
  }

  private double[] shaken(Sample sample) {
    double[] point = sample.point().clone();
    for (int changes = random.nextInt(1 + point.length / 3); changes >= 0; changes--) {
      point[random.nextInt(point.length)] = random.nextDouble();
    }
    return point;
  }

  /** Steps a discrete variable, and lets the others adapt as the models advise. */
  private double[] stepped(Sample sample, int variable, Planner planner) {
    double[] point = sample.point().clone();
    point[variable] = space.axis(variable).step(point[variable], random.nextBoolean() ? 1 : -1);
    Region region = Region.around(point, 0.3).holding(point, variable);
    return planner.plan(region, new double[sample.outputs().length], true).point();
  }

  private void descend(Descent descent) {
    try {
      while (!descent.hasStalled(isBehind(descent.centre()) ? 0.4 : 1)
          && !isRetracing(descent.centre())
          && goesOn()) {
        descent.advance();
      }
    } finally {
      ends.add(descent.centre());
    }
  }

  private boolean hasEndedWithChoicesOf(double[] point) {
    return ends.stream().anyMatch(end -> space.haveSameChoices(end.point(), point));
  }

  private boolean isBehind(Sample sample) {
    return search
        .best()
        .filter(
            best ->
                best.isFeasible()
                    && best.objective()
                        < sample.design().objective() - 0.01 * Math.abs(best.objective()))
        .isPresent();
  }

  private boolean isRetracing(Sample sample) {
    return isBehind(sample)
        && ends.stream()
            .anyMatch(
                end ->
                    end.distanceTo(sample.point()) < SAME_BASIN
                        && end.outputs()[0] <= sample.outputs()[0]
                        && space.haveSameChoices(end.point(), sample.point()));
  }
}
