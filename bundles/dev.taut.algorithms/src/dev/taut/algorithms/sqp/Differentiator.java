package dev.taut.algorithms.sqp;

import dev.taut.api.Design;
import dev.taut.api.Search;
import dev.taut.api.Slopes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Takes tangents: exactly where the formulas allow, and by forward differences where not. */
final class Differentiator {
  private static final double PROBE = 1.5e-8;

  private final Search search;
  private final int constraints;
  private final List<Scale> scales;
  private final boolean exact;

  Differentiator(Search search, int constraints, List<Scale> scales, boolean exact) {
    this.search = search;
    this.constraints = constraints;
    this.scales = scales;
    this.exact = exact;
  }

  Tangent at(Design design) {
    Optional<Slopes> slopes =
        exact
            ? search.differentiate(design, scales.stream().mapToInt(Scale::index).toArray())
            : Optional.empty();
    // The objective comes last.
    double[][] table = new double[constraints + 1][scales.size()];
    BitSet unknown = new BitSet();
    if (slopes.isEmpty()) {
      unknown.set(0, scales.size());
    }
    for (int j = 0; j <= constraints && slopes.isPresent(); j++) {
      table[j] = j < constraints ? slopes.get().ofResidual(j) : slopes.get().ofObjective();
      for (int i = 0; i < scales.size(); i++) {
        table[j][i] *= scales.get(i).range();
        if (!Double.isFinite(table[j][i])) {
          unknown.set(i);
        }
      }
    }
    if (!unknown.isEmpty()) {
      difference(design, unknown.stream().toArray(), table);
    }
    return new Tangent(
        design,
        scales.stream().mapToDouble(scale -> scale.position(design)).toArray(),
        table[constraints],
        Arrays.copyOf(table, constraints));
  }

  private void difference(Design design, int[] columns, double[][] table) {
    List<Design> probes =
        search.evaluate(
            Arrays.stream(columns).mapToObj(i -> probe(design, scales.get(i), false)).toList());
    for (int k = 0; k < columns.length; k++) {
      Scale scale = scales.get(columns[k]);
      Design probe =
          probes.get(k).isFailed() ? search.evaluate(probe(design, scale, true)) : probes.get(k);
      double step = scale.stepTo(design, probe.coordinate(scale.index()));
      for (int j = 0; j <= constraints; j++) {
        double rise =
            j < constraints
                ? probe.residual(j) - design.residual(j)
                : probe.objective() - design.objective();
        table[j][columns[k]] = Double.isFinite(rise / step) ? rise / step : 0;
      }
    }
  }

  /** Steps towards the middle of the range, or if that has failed the other way. */
  private static double[] probe(Design design, Scale scale, boolean reversed) {
    int direction = scale.position(design) < 0.5 != reversed ? 1 : -1;
    double[] point = design.coordinates();
    int i = scale.index();
    double size = Math.max(Math.abs(point[i]), 0.01 * scale.range());
    point[i] =
        scale.isDiscrete()
            ? scale.neighbour(point[i], direction)
            : point[i] + direction * PROBE * Math.sqrt(size * Math.min(size, scale.range()));
    return point;
  }
}
