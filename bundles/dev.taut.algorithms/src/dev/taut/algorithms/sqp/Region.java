package dev.taut.algorithms.sqp;

import dev.taut.algorithms.qp.Vectors;
import dev.taut.api.Design;
import java.util.List;
import java.util.Set;

/** The box around a design in which its model is trusted. Its radius is a share of every range. */
final class Region {
  private static final double TO_FRAGILE_BOUND = 0.9;

  private final List<Scale> scales;
  private final Set<Integer> fragileBounds;
  private double radius;
  private boolean holdsDiscrete;
  private boolean mayRelease = true;

  /**
   * Starts with a radius.
   *
   * @param fragileBounds where evaluations have failed, shared between descents
   */
  Region(List<Scale> scales, Set<Integer> fragileBounds, double radius) {
    this.scales = scales;
    this.fragileBounds = fragileBounds;
    this.radius = radius;
  }

  double radius() {
    return radius;
  }

  Box around(Design from) {
    return new Box(edge(from, -1), edge(from, 1));
  }

  /** Returns a box in which the discrete variables stay where a move puts them. */
  Box pinDiscrete(Box box, Design from, double[] move) {
    Box pinned = new Box(box.lower().clone(), box.upper().clone());
    for (int i = 0; i < move.length; i++) {
      Scale scale = scales.get(i);
      if (scale.isDiscrete()) {
        pinned.lower()[i] = scale.stepTo(from, scale.coordinateAfter(from, move[i]));
        pinned.upper()[i] = pinned.lower()[i];
      }
    }
    return pinned;
  }

  /**
   * Learns from a move that paid.
   *
   * @param ratio its gain over the promised gain
   */
  void accept(Design from, double[] move, double ratio) {
    double length = Vectors.largest(move);
    if (ratio > 0.5) {
      radius = Math.min(1, Math.max(radius, 3 * length));
    } else if (ratio <= 0.1) {
      radius = 0.7 * Math.min(radius, length);
    }
    mayRelease |= longestJump(from, move) > 0;
  }

  /** Learns from a move that did not pay. */
  void reject(Design from, Design trial, double[] move, double ratio) {
    if (trial.isFailed() && blameBounds(from, trial)) {
      return;
    }
    double length = Vectors.largest(move);
    double jump = longestJump(from, move);
    if (jump == 1 || jump > 1 && length > 1.5 * radius) {
      // A discrete step cannot be made shorter, so the continuous variables go on alone.
      holdsDiscrete = true;
    } else {
      double shrink =
          Double.isFinite(ratio) ? Math.max(0.2, Math.min(0.5, 0.5 / (1 - ratio))) : 0.4;
      radius = shrink * Math.min(length, radius);
    }
  }

  /** Gives held discrete variables one more chance, and returns false if they have had it. */
  boolean releaseDiscrete() {
    if (!holdsDiscrete || !mayRelease) {
      return false;
    }
    holdsDiscrete = false;
    mayRelease = false;
    radius = Math.max(radius, 0.1);
    return true;
  }

  /** Returns by how many values a move changes a discrete variable at most. */
  private double longestJump(Design from, double[] move) {
    double longest = 0;
    for (int i = 0; i < move.length; i++) {
      Scale scale = scales.get(i);
      if (scale.isDiscrete()) {
        double now = scale.neighbour(from.coordinate(scale.index()), 0);
        longest = Math.max(longest, Math.abs(scale.coordinateAfter(from, move[i]) - now));
      }
    }
    return longest;
  }

  /**
   * Returns the farthest moves down (−1) or up (+1). A discrete variable may go at least one value.
   */
  private double[] edge(Design from, int direction) {
    double[] edge = new double[scales.size()];
    for (int i = 0; i < edge.length; i++) {
      Scale scale = scales.get(i);
      if (!scale.isDiscrete()) {
        double room = Math.abs(scale.stepTo(from, boundOf(scale, direction)));
        edge[i] =
            direction
                * Math.min(
                    radius,
                    fragileBounds.contains(keyOf(scale, direction))
                        ? TO_FRAGILE_BOUND * room
                        : room);
      } else if (!holdsDiscrete) {
        double next =
            scale.stepTo(from, scale.neighbour(from.coordinate(scale.index()), direction));
        double far = scale.stepTo(from, scale.coordinateAfter(from, direction * radius));
        edge[i] = direction * Math.max(Math.abs(next), Math.abs(far));
      }
    }
    return edge;
  }

  /** Blames a failed design on the bounds that it has newly reached, and returns false if none. */
  private boolean blameBounds(Design from, Design failed) {
    boolean blamed = false;
    for (Scale scale : scales) {
      for (int direction = -1; direction <= 1 && !scale.isDiscrete(); direction += 2) {
        double bound = boundOf(scale, direction);
        if (scale.valueOf(failed) == bound && scale.valueOf(from) != bound) {
          blamed |= fragileBounds.add(keyOf(scale, direction));
        }
      }
    }
    return blamed;
  }

  private static double boundOf(Scale scale, int direction) {
    return direction < 0 ? scale.variable().lower() : scale.variable().upper();
  }

  private static int keyOf(Scale scale, int direction) {
    return direction * (scale.index() + 1);
  }
}
