package dev.taut.algorithms.es;

import java.util.Map;

/** The interior-penalty evolution strategy of Cui et al. (2015), with its published constants. */
public final class Ipes extends EvolutionStrategy {
  @Override
  public String defaultHandler() {
    return "interior-penalty";
  }

  @Override
  public Map<String, String> defaultHandlerSettings() {
    return Map.of("barrier", "1", "tolerance-deadline", "0");
  }
}
