package dev.taut.model.unroll;

import dev.taut.model.flat.Graph;
import dev.taut.model.text.Numbers;
import org.eclipse.emf.ecore.EObject;

/** Stops an unrolling that would take all memory or time. The limits are far above real use. */
final class Limits {
  static final int MAX_DIMENSIONS = 32;
  static final int MAX_VARIABLES = 100_000;
  static final int MAX_ELEMENTS = 1_000_000;
  static final int MAX_TERMS = 8_000_000;
  static final long MAX_STEPS = 100_000_000;

  /** Ends the whole analysis, since every later statement would hit the same limit. */
  static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient EObject place;
    private final String explanation;

    Exceeded(EObject place, String explanation) {
      super(explanation, null, false, false);
      this.place = place;
      this.explanation = explanation;
    }

    EObject place() {
      return place;
    }

    String explanation() {
      return explanation;
    }
  }

  private final Graph graph;
  private long steps;

  Limits(Graph graph) {
    this.graph = graph;
  }

  static void check(EObject place, double count, long limit, String things) {
    if (count > limit) {
      throw new Exceeded(
          place,
          "The problem is too large: it unrolls to more than "
              + Numbers.count(limit)
              + " "
              + things
              + ". Shorten its index ranges.");
    }
  }

  void step(EObject place) {
    check(place, ++steps, MAX_STEPS, "operations");
    check(place, graph.size(), MAX_TERMS, "terms");
  }
}
