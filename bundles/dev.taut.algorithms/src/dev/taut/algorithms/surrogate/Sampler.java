package dev.taut.algorithms.surrogate;

import dev.taut.algorithms.qp.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Fills batches with points that teach the models most, and that the formulas allow. */
final class Sampler {
  private static final int CHOICES = 12;
  private static final int DRAWS = 300;

  private final Space space;
  private final Archive archive;
  private final RandomGenerator random;

  Sampler(Space space, Archive archive, RandomGenerator random) {
    this.space = space;
    this.archive = archive;
    this.random = random;
  }

  /** Draws from the whole cube, away from all earlier points. */
  void scatter() {
    for (int misses = 0; archive.room() > 0 && misses < 20; ) {
      Optional<double[]> chosen =
          Stream.generate(this::anywhere)
              .limit(DRAWS)
              .filter(point -> archive.isNew(point) && !space.isSpared(point))
              .limit(3)
              .max(Comparator.comparingDouble(this::clearance));
      misses += archive.offer(chosen.orElseGet(() -> repaired(anywhere()))) ? 0 : 1;
    }
  }

  /** Where the formulas allow nothing, the least violating designs are all there is to report. */
  void scatterRegardless() {
    for (int draws = 0; archive.room() > 0 && draws < DRAWS; draws++) {
      archive.force(draws % 2 == 0 && draws < 20 ? repaired(anywhere()) : anywhere());
    }
  }

  /** Draws around a point, in the directions of which the samples nearby say least. */
  void surround(double[] centre, double radius) {
    double[][] ignorance = new double[centre.length][centre.length];
    for (int i = 0; i < centre.length; i++) {
      ignorance[i][i] = 1;
    }
    archive
        .nearest(centre, 4 * centre.length, Sample::hasOutputs)
        .forEach(sample -> learn(ignorance, sample.point(), centre, radius));
    archive.batch().forEach(point -> learn(ignorance, point, centre, radius));
    double reach = radius;
    for (int misses = 0; archive.room() > 0 && misses < 30; ) {
      double[] point = mostTelling(ignorance, centre, reach);
      if (archive.offer(point)) {
        learn(ignorance, point, centre, radius);
      } else {
        misses++;
        reach = Math.min(1, 1.5 * reach);
      }
    }
  }

  /** Returns a point nearby that keeps to the constraints of formulas, if it finds one. */
  double[] repaired(double[] start) {
    if (!space.isSpared(start)) {
      return start;
    }
    Yardstick yardstick = new Yardstick(space, space::formulasAt, start, 1e-3);
    double[] margins = new double[1 + space.constraints().size()];
    Arrays.setAll(margins, k -> 1e-6 * yardstick.slopeOf(k));
    UnaryOperator<double[]> aims =
        point -> {
          double[] values = yardstick.aims(space.formulasAt(point), margins);
          values[0] = Space.distance(point, start) * Space.distance(point, start);
          return values;
        };
    Region cube = Region.around(start, 1);
    double[] point = start;
    for (int round = 0; round < 2 && space.isSpared(point); round++) {
      Region held = cube.holding(point, space.discrete());
      point = new Minimiser(aims, held.lower(), held.upper()).from(point, 20).point();
      if (space.isSpared(point)) {
        point =
            Lattice.improve(
                space,
                point,
                cube,
                each -> Minimiser.merit(aims.apply(each), Minimiser.PRICE),
                random);
      }
    }
    return point;
  }

  private double[] mostTelling(double[][] ignorance, double[] centre, double reach) {
    double[] best = centre;
    double most = Double.NEGATIVE_INFINITY;
    for (int choice = 0; choice < CHOICES; choice++) {
      double[] direction = new double[centre.length];
      Arrays.setAll(direction, i -> random.nextDouble() - 0.5);
      direction = choice % 2 == 0 ? Vectors.times(ignorance, direction) : direction;
      double[] point = centre.clone();
      Vectors.add(point, reach / (Vectors.length(direction) + Double.MIN_NORMAL), direction);
      point = choice == 0 ? repaired(space.snap(point)) : space.snap(point);
      double[] step = Vectors.difference(point, centre);
      double gain =
          Vectors.dot(step, Vectors.times(ignorance, step))
              / Math.max(reach * reach, Vectors.dot(step, step));
      if (gain > most && archive.isNew(point) && !space.isSpared(point)) {
        best = point;
        most = gain;
      }
    }
    return best;
  }

  /** Updates the covariance of a slope by one difference, which curvature blurs if it is long. */
  private static void learn(double[][] ignorance, double[] point, double[] centre, double radius) {
    double[] step =
        Arrays.stream(Vectors.difference(point, centre)).map(each -> each / radius).toArray();
    double square = Vectors.dot(step, step);
    double[] image = Vectors.times(ignorance, step);
    double variance = 0.01 + 0.05 * square * square + Vectors.dot(step, image);
    for (int i = 0; i < step.length; i++) {
      Vectors.add(ignorance[i], -image[i] / variance, image);
    }
  }

  private double[] anywhere() {
    double[] point = new double[space.size()];
    Arrays.setAll(point, i -> random.nextDouble());
    return space.snap(point);
  }

  private double clearance(double[] point) {
    return Stream.concat(archive.samples().stream().map(Sample::point), archive.batch().stream())
        .mapToDouble(other -> Space.distance(point, other))
        .min()
        .orElse(0);
  }
}
