package dev.taut.engine.method;

import dev.taut.engine.BadInput;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What a user asks of {@link Solver#choose}, which may be wrong, or not installed.
 *
 * @param handler nothing for the algorithm's own
 * @param settings as they were typed, and in that order
 */
public record MethodChoice(
    String algorithm, Optional<String> handler, Map<String, String> settings) {
  public MethodChoice {
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
  }

  public static MethodChoice of(String algorithm) {
    return new MethodChoice(algorithm, Optional.empty(), Map.of());
  }

  public MethodChoice withSettings(Map<String, String> others) {
    return new MethodChoice(algorithm, handler, others);
  }

  public Solver solver(Extensions extensions) throws BadInput {
    return Solver.choose(extensions, algorithm, handler, settings);
  }
}
