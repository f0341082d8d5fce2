package dev.taut.algorithms.surrogate;

import java.util.ArrayList;
import java.util.List;

/**
 * The logarithm of an output's distance from a pole, or with side 0 the output itself. A stress
 * less its limit is nearly a plane in the logarithms of sizes, once the pole undoes the limit.
 */
record Warp(int side, double pole) {
  static final Warp NONE = new Warp(0, 0);
  private static final double[] GAPS = {0.003, 0.03, 0.1, 0.3, 1, 3};

  /** Returns warps that are defined from the least to the most, which lie around a value. */
  static List<Warp> candidates(double least, double value, double most) {
    List<Warp> warps = new ArrayList<>(List.of(NONE));
    if (least > 0 || most < 0) {
      warps.add(new Warp(least > 0 ? 1 : -1, 0));
    }
    double room = 0.01 * Math.min(most - least, Math.abs(value));
    for (double gap : GAPS) {
      warps.add(new Warp(1, least - gap * (value - least + room)));
      warps.add(new Warp(-1, most + gap * (most - value + room)));
    }
    return warps;
  }

  double apply(double output) {
    return side == 0 ? output : StrictMath.log(side * (output - pole));
  }

  double undo(double level) {
    return side == 0 ? level : pole + side * StrictMath.exp(Math.min(level, 300));
  }
}
