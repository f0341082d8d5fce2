package dev.taut.algorithms.auto;

import dev.taut.algorithms.sqp.LocalSearch;
import dev.taut.algorithms.sqp.Scale;
import dev.taut.api.Design;
import dev.taut.api.FeasibilityRules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The local optima found so far, and the descents that find them. */
final class Basins {
  private static final int MOST_KEPT = 300;
  private static final double SAME = 1e-3;
  private static final double NEAR = 0.01;

  /** A descent is called off when this many steps like its next could not make it count. */
  private static final double HOPE = 20;

  private record Basin(Design design, double[] position, boolean converged) {}

  private final LocalSearch local;
  private final List<Scale> scales;
  private final int wanted;
  private final int widest;
  private final List<Basin> known = new ArrayList<>();
  private long descents;
  private long gains;

  /**
   * Starts with none.
   *
   * @param widest the most variables that one descent may move
   */
  Basins(LocalSearch local, List<Scale> scales, int wanted, int widest) {
    this.local = local;
    this.scales = scales;
    this.wanted = wanted;
    this.widest = widest;
  }

  /** Descends along some of the variables, and files where that ends. */
  void descend(Design start, List<Scale> free, double radius) {
    descents++;
    LocalSearch.Outcome outcome =
        free.size() > widest
            ? new LocalSearch.Outcome(start, false)
            : local.descend(start, free, radius, this::isWorthwhile);
    if (free.size() < scales.size()) {
      // It is no optimum until the other variables have had their say.
      Design reached = outcome.design();
      boolean deservesMore =
          scales.size() <= widest && beats(reached, wanted - 1) && !isKnown(reached);
      outcome =
          deservesMore
              ? local.descend(reached, scales, radius, this::isWorthwhile)
              : new LocalSearch.Outcome(reached, false);
    }
    file(outcome);
  }

  /** Descends from the best of some candidates that is not beside a known optimum. */
  void descendFromBest(List<Design> candidates, double radius) {
    candidates.stream()
        .filter(design -> !design.isFailed())
        .sorted(
            Comparator.comparingDouble(Design::violation).thenComparingDouble(Design::objective))
        .filter(design -> !isKnown(design))
        .findFirst()
        .ifPresent(start -> descend(start, scales, radius));
  }

  /** Returns whether a design lies beside a known optimum that is at least as good. */
  boolean isKnown(Design design) {
    double[] position = positionOf(design);
    return known.stream()
        .anyMatch(
            basin ->
                basin.converged
                    && isWithin(position, basin.position, NEAR)
                    && !(design.isFeasible() && isClearlyBetter(design, basin.design)));
  }

  /** Returns the best optima, as many as are wanted, best first. */
  List<Design> leaders() {
    return known.stream().limit(wanted).map(Basin::design).toList();
  }

  /** Returns the designs at which a descent came to rest. */
  List<Design> optima() {
    return known.stream().filter(Basin::converged).limit(wanted).map(Basin::design).toList();
  }

  long descents() {
    return descents;
  }

  /** Returns how often the leaders have clearly improved. */
  long gains() {
    return gains;
  }

  static boolean isClearlyBetter(Design design, Design other) {
    if (design.isFeasible() && other.isFeasible()) {
      return design.objective() < other.objective() - 1e-8 * Math.abs(other.objective()) - 1e-14;
    }
    return design.violation() < other.violation() * (1 - 1e-3);
  }

  private boolean beats(Design design, int place) {
    return place >= known.size() || isClearlyBetter(design, known.get(place).design);
  }

  private boolean isWorthwhile(Design current, double promise) {
    if (known.size() >= wanted) {
      Design last = known.get(wanted - 1).design;
      if (last.isFeasible()
          && current.objective() - HOPE * promise
              > last.objective() + 1e-3 * Math.abs(last.objective())) {
        return false;
      }
    }
    return promise == Double.POSITIVE_INFINITY || !isKnown(current);
  }

  private void file(LocalSearch.Outcome outcome) {
    Design design = outcome.design();
    if (design.isFailed()) {
      return;
    }
    double[] position = positionOf(design);
    List<Basin> twins =
        known.stream()
            .filter(
                basin ->
                    isWithin(
                        position,
                        basin.position,
                        outcome.converged() && basin.converged ? SAME : NEAR))
            .toList();
    if (twins.stream().anyMatch(twin -> !FeasibilityRules.prefers(design, twin.design))) {
      return;
    }
    gains +=
        beats(design, wanted - 1)
                && twins.stream().allMatch(twin -> isClearlyBetter(design, twin.design))
            ? 1
            : 0;
    known.removeAll(twins);
    int place =
        (int)
            known.stream().filter(basin -> !FeasibilityRules.prefers(design, basin.design)).count();
    known.add(
        place,
        new Basin(
            design, position, outcome.converged() || twins.stream().anyMatch(Basin::converged)));
    if (known.size() > MOST_KEPT + wanted) {
      known.remove(known.size() - 1);
    }
  }

  private double[] positionOf(Design design) {
    return scales.stream().mapToDouble(scale -> scale.position(design)).toArray();
  }

  private boolean isWithin(double[] a, double[] b, double distance) {
    for (int i = 0; i < a.length; i++) {
      if (Math.abs(a[i] - b[i]) > distance || a[i] != b[i] && scales.get(i).isDiscrete()) {
        return false;
      }
    }
    return true;
  }
}
