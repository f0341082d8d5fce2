package dev.taut.engine.result;

import java.util.List;

/** A run's course, thinned to a few hundred samples. */
public record History(List<Trace> traces, List<Sample> samples) {
  /**
   * A gauge of the handler or the algorithm.
   *
   * @param method the id of its owner
   */
  public record Trace(String method, String label, boolean logarithmic) {}

  /**
   * The state after some evaluations.
   *
   * @param objective of the best design so far, in the file's own sign; NaN if there is none
   * @param violation of the same design: 0 if it is feasible, NaN if there is none
   * @param feasibleShare among the evaluations since the sample before
   * @param readings one for each trace
   */
  public record Sample(
      long evaluations,
      double objective,
      double violation,
      double feasibleShare,
      List<Double> readings) {}
}
