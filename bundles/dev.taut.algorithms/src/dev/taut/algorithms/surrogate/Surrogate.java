package dev.taut.algorithms.surrogate;

import dev.taut.algorithms.qp.Vectors;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;

/**
 * A model of every output around one sample: a plane, a quadratic of least curvature, and cubic
 * radial functions. It smooths over the last printed digits, and trusts far samples less.
 */
final class Surrogate {
  private static final int MOST_SAMPLES = 160;
  private static final double NOISE = 1e-11;

  /** Keeps the plane flat in directions that no sample has explored. */
  private static final double FLATNESS = 1e-4;

  private record Fit(int kernel, Warp warp, double[] weights, double error) {}

  private final Sample centre;
  private final List<Sample> near;
  private final double[][] steps;
  private final Fit[] fits;

  Surrogate(Sample centre, Archive archive) {
    this.centre = centre;
    int size = centre.point().length;
    near =
        archive.nearest(centre.point(), Math.min(MOST_SAMPLES, 20 + 8 * size), Sample::hasOutputs);
    steps =
        near.stream()
            .map(sample -> Vectors.difference(sample.point(), centre.point()))
            .toArray(double[][]::new);
    double[][][] rows =
        Arrays.stream(steps).map(step -> Kernel.basesAt(step, steps)).toArray(double[][][]::new);
    List<double[][]> inverses =
        IntStream.range(0, Kernel.ALL.size()).mapToObj(kernel -> inverse(kernel, rows)).toList();
    fits = new Fit[centre.outputs().length];
    Arrays.setAll(fits, output -> bestFit(output, inverses, archive));
  }

  double[] predict(double[] point) {
    double[][] bases = Kernel.basesAt(Vectors.difference(point, centre.point()), steps);
    double[] outputs = new double[fits.length];
    for (int k = 0; k < outputs.length; k++) {
      outputs[k] = fits[k].warp().undo(Vectors.dot(fits[k].weights(), bases[fits[k].kernel()]));
    }
    return outputs;
  }

  private double[][] inverse(int kernel, double[][][] rows) {
    int order = steps.length + centre.point().length + 1;
    double[][] system = new double[order][order];
    for (int s = 0; s < steps.length; s++) {
      system[s] = rows[s][kernel];
      double square = Vectors.dot(steps[s], steps[s]);
      system[s][s] +=
          (s == 0 ? 0 : NOISE) + Kernel.ALL.get(kernel).fading() * square * square * square;
      for (int t = steps.length; t < order; t++) {
        system[t][s] = system[s][t];
      }
    }
    for (int t = steps.length; t < order - 1; t++) {
      system[t][t] = -FLATNESS * Math.min(1, Vectors.length(steps[steps.length - 1]) + NOISE);
    }
    var solver =
        new LUDecomposition(MatrixUtils.createRealMatrix(system), Double.MIN_NORMAL).getSolver();
    return solver.isNonSingular() ? solver.getInverse().getData() : new double[order][order];
  }

  private Fit bestFit(int output, List<double[][]> inverses, Archive archive) {
    DoubleSummaryStatistics range =
        archive.samples().stream()
            .filter(Sample::hasOutputs)
            .mapToDouble(sample -> sample.outputs()[output])
            .summaryStatistics();
    Fit best = fit(output, 0, Warp.NONE, inverses.get(0));
    if (steps.length > centre.point().length + 2) {
      for (Warp warp : Warp.candidates(range.getMin(), centre.outputs()[output], range.getMax())) {
        for (int kernel = 0; kernel < inverses.size(); kernel++) {
          Fit fit = fit(output, kernel, warp, inverses.get(kernel));
          best = fit.error() < best.error() ? fit : best;
        }
      }
    }
    return best;
  }

  /** The error is that of predicting each of the nearest samples from all the others. */
  private Fit fit(int output, int kernel, Warp warp, double[][] inverse) {
    double base = warp.apply(centre.outputs()[output]);
    double[] levels = new double[inverse.length];
    for (int s = 0; s < steps.length; s++) {
      levels[s] = warp.apply(near.get(s).outputs()[output]) - base;
    }
    double[] weights = Vectors.times(inverse, levels);
    double error = 0;
    for (int s = 0; s < Math.min(steps.length, 6 + 2 * centre.point().length); s++) {
      double guess = warp.undo(base + levels[s] - weights[s] / inverse[s][s]);
      error += Math.sqrt(Math.abs(guess - near.get(s).outputs()[output]));
    }
    weights[weights.length - 1] += base;
    return new Fit(kernel, warp, weights, error);
  }
}
