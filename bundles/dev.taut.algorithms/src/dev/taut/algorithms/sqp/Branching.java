package dev.taut.algorithms.sqp;

import dev.taut.api.Design;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** Finds a model's best move that lands every discrete variable on an allowed value. */
final class Branching {
  private static final double ON_VALUE = 1e-9;

  private final Model model;
  private final List<Scale> scales;
  private final Design from;
  private final double[] none;
  private int nodesLeft;
  private Model.@Nullable Step best;

  private Branching(Model model, List<Scale> scales) {
    this.model = model;
    this.scales = scales;
    this.from = model.tangent().design();
    this.none = new double[model.tangent().rows().length];
    this.nodesLeft = Math.max(10, Math.min(300, 200_000 / (scales.size() * scales.size())));
  }

  /** Branches and bounds depth first, for a limited number of nodes after the first answer. */
  static Model.Step solve(Model model, List<Scale> scales, Box box) {
    Branching branching = new Branching(model, scales);
    branching.explore(box);
    return Objects.requireNonNull(branching.best);
  }

  private void explore(Box box) {
    Model.Step step = model.solve(none, none, box);
    Model.Step holder = best;
    nodesLeft--;
    if (holder != null && !(step.value() < holder.value())) {
      return;
    }
    int branch = mostFractional(step.move(), box);
    if (branch < 0) {
      best = step;
      return;
    }
    Scale scale = scales.get(branch);
    double wanted = step.move()[branch];
    double floor = scale.floorAfter(from, wanted);
    double down = scale.stepTo(from, floor);
    double up = scale.stepTo(from, scale.neighbour(floor, 1));
    Box below = box.with(branch, box.lower()[branch], down);
    Box above = box.with(branch, up, box.upper()[branch]);
    boolean downFirst = wanted - down <= up - wanted;
    explore(downFirst ? below : above);
    if (nodesLeft > 0) {
      explore(downFirst ? above : below);
    }
  }

  private int mostFractional(double[] move, Box box) {
    int chosen = -1;
    double farthest = ON_VALUE;
    for (int i = 0; i < move.length; i++) {
      Scale scale = scales.get(i);
      if (scale.isDiscrete() && box.lower()[i] < move[i] && move[i] < box.upper()[i]) {
        double gap = Math.abs(move[i] - scale.stepTo(from, scale.coordinateAfter(from, move[i])));
        if (gap > farthest) {
          farthest = gap;
          chosen = i;
        }
      }
    }
    return chosen;
  }
}
