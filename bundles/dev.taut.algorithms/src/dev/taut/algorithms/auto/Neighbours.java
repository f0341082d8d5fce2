package dev.taut.algorithms.auto;

import dev.taut.algorithms.operators.Selection;
import dev.taut.algorithms.sqp.Scale;
import dev.taut.api.Design;
import dev.taut.api.FeasibilityRules;
import dev.taut.api.Search;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Steps discrete variables of the best design to their next values, holds them there, and lets the
 * others adapt. Single steps are all tried first; then combinations, at random.
 */
final class Neighbours implements Tactic {
  private static final int BLIND_ROUNDS = 4;
  private static final int BLIND_TRIES = 30;

  private record Move(Scale scale, int steps) {}

  private final Search search;
  private final Basins basins;
  private final List<Scale> scales;
  private final List<Scale> discrete;
  private final RandomGenerator random;
  private final List<Move> untried = new ArrayList<>();
  private double[] centre = {};

  Neighbours(Search search, Basins basins, List<Scale> scales, RandomGenerator random) {
    this.search = search;
    this.basins = basins;
    this.scales = scales;
    this.discrete = scales.stream().filter(Scale::isDiscrete).toList();
    this.random = random;
  }

  @Override
  public void takeTurn() {
    Design base = search.best().orElseGet(() -> search.sample(1).get(0));
    double[] levels = discrete.stream().mapToDouble(scale -> scale.position(base)).toArray();
    if (!Arrays.equals(levels, centre)) {
      centre = levels;
      untried.clear();
      for (Scale scale : discrete) {
        IntStream.of(-1, 1)
            .filter(steps -> scale.position(base) != (steps + 1) / 2)
            .forEach(steps -> untried.add(new Move(scale, steps)));
      }
      Selection.shuffle(untried, random);
    }
    if (untried.isEmpty() && random.nextInt(BLIND_ROUNDS) > 0) {
      // Combinations that need no adapting cost one evaluation each this way.
      List<Design> tries =
          search.evaluate(
              Stream.generate(() -> moved(base, someMoves(4))).limit(BLIND_TRIES).toList());
      basins.descendFromBest(
          tries.stream().filter(design -> FeasibilityRules.prefers(design, base)).toList(), 0.3);
      return;
    }
    List<Move> moves =
        untried.isEmpty() ? someMoves(3) : List.of(untried.remove(untried.size() - 1));
    List<Scale> free = new ArrayList<>(scales);
    moves.forEach(move -> free.remove(move.scale));
    basins.descend(search.evaluate(moved(base, moves)), free, 0.3);
  }

  /** A step that an end of the range blocks goes the other way. */
  private static double[] moved(Design base, List<Move> moves) {
    double[] point = base.coordinates();
    for (Move move : moves) {
      double from = move.scale.neighbour(point[move.scale.index()], 0);
      double to = move.scale.neighbour(from, move.steps);
      point[move.scale.index()] = to == from ? move.scale.neighbour(from, -move.steps) : to;
    }
    return point;
  }

  private List<Move> someMoves(int most) {
    return Stream.generate(this::anyMove).limit(1 + random.nextInt(most)).toList();
  }

  private Move anyMove() {
    Scale scale = discrete.get(random.nextInt(discrete.size()));
    int steps =
        1 + (int) (random.nextExponential() * Math.min(1e6, 0.1 * scale.variable().width()));
    return new Move(scale, random.nextBoolean() ? steps : -steps);
  }
}
