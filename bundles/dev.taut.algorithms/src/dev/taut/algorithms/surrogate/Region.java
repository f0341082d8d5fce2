package dev.taut.algorithms.surrogate;

import java.util.Arrays;

/** A box in the unit cube. */
record Region(double[] lower, double[] upper) {
  static Region around(double[] centre, double radius) {
    return new Region(
        Arrays.stream(centre).map(place -> Math.max(0, place - radius)).toArray(),
        Arrays.stream(centre).map(place -> Math.min(1, place + radius)).toArray());
  }

  /** Returns this box with some variables held at their places in a point. */
  Region holding(double[] point, int... variables) {
    Region held = new Region(lower.clone(), upper.clone());
    for (int i : variables) {
      held.lower[i] = point[i];
      held.upper[i] = point[i];
    }
    return held;
  }

  boolean allows(int variable, double place) {
    return lower[variable] <= place && place <= upper[variable];
  }
}
