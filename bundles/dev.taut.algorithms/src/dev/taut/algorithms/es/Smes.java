package dev.taut.algorithms.es;

import java.util.Map;

/** The simple multimembered evolution strategy of Mezura-Montes and Coello (2005). */
public final class Smes extends EvolutionStrategy {
  @Override
  public String defaultHandler() {
    return "shrinking-tolerance";
  }

  /** Dividing by 1.00195 in each of the 800 published generations ends at 0.00021. */
  @Override
  public Map<String, String> defaultHandlerSettings() {
    return Map.of("first-tolerance", "0.001", "last-tolerance", "0.00021");
  }
}
