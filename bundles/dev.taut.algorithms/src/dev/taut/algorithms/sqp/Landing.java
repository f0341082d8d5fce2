package dev.taut.algorithms.sqp;

import dev.taut.api.Constraint;
import dev.taut.api.Design;
import dev.taut.api.Search;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Mends a design that misses its limits by rounding alone. Limits that together force an equality,
 * such as balanced supply and demand, leave no inside to aim for: they must be hit to the last bit.
 */
final class Landing {
  /** Round data have round answers, so these many digits of each range are tried first. */
  private static final int[] DIGITS = {12, 9};

  private static final int NUDGES_PER_MISS = 12;
  private static final int MOST_NUDGES = 200;

  private final Search search;
  private final List<Constraint> constraints;
  private final List<Scale> scales;
  private final Tangent tangent;

  Landing(Search search, List<Constraint> constraints, List<Scale> scales, Tangent tangent) {
    this.search = search;
    this.constraints = constraints;
    this.scales = scales;
    this.tangent = tangent;
  }

  /** Returns a feasible design beside the tangent's, or else the nearest miss. */
  Design land() {
    Design best = tangent.design();
    for (int digits : DIGITS) {
      Design rounded = search.evaluate(rounded(digits));
      if (rounded.isFeasible()) {
        return rounded;
      }
      best = rounded.violation() < best.violation() ? rounded : best;
    }
    int nudges = Math.min(MOST_NUDGES, NUDGES_PER_MISS * missed(best).length);
    for (int turn = 0; turn < nudges && !best.isFeasible(); turn++) {
      Design nudged = search.evaluate(nudged(best, turn));
      best = nudged.violation() <= best.violation() ? nudged : best;
    }
    return best;
  }

  private double[] rounded(int digits) {
    double[] point = tangent.design().coordinates();
    for (Scale scale : scales) {
      int places = digits - (int) Math.ceil(StrictMath.log10(scale.range()));
      if (!scale.isDiscrete()) {
        point[scale.index()] =
            BigDecimal.valueOf(point[scale.index()])
                .setScale(places, RoundingMode.HALF_EVEN)
                .doubleValue();
      }
    }
    return point;
  }

  /** Lets one variable after another make up for one missed limit after another. */
  private double[] nudged(Design design, int turn) {
    int[] missed = missed(design);
    int j = missed[turn % missed.length];
    double[] slopes = tangent.rows()[j];
    int[] movers =
        IntStream.range(0, slopes.length)
            .filter(
                i ->
                    slopes[i] != 0 && !scales.get(i).isDiscrete() && tangent.position()[i] % 1 != 0)
            .toArray();
    double[] point = design.coordinates();
    if (movers.length > 0) {
      int i = movers[turn / missed.length % movers.length];
      int index = scales.get(i).index();
      double miss =
          Math.copySign(constraints.get(j).violation(design.residual(j)), design.residual(j));
      double change = -miss / slopes[i] * scales.get(i).range();
      point[index] += Math.copySign(Math.max(Math.abs(change), Math.ulp(point[index])), change);
    }
    return point;
  }

  private int[] missed(Design design) {
    return IntStream.range(0, constraints.size())
        .filter(j -> constraints.get(j).violation(design.residual(j)) > 0)
        .toArray();
  }
}
