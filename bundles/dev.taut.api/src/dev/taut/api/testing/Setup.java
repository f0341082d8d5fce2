package dev.taut.api.testing;

import dev.taut.api.Method;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The circumstances of one rehearsal.
 *
 * @param settings those of the method under test that differ from their defaults
 * @param interlude what happens to the method under test between some of its evaluations
 */
record Setup(
    Exercise exercise, long seed, Map<String, String> settings, Consumer<Method> interlude) {
  static Setup of(Exercise exercise) {
    return new Setup(exercise, 1, Map.of(), method -> {});
  }

  Setup withSeed(long other) {
    return new Setup(exercise, other, settings, interlude);
  }

  Setup with(String key, String value) {
    return new Setup(exercise, seed, Map.of(key, value), interlude);
  }

  Setup interruptedBy(Consumer<Method> other) {
    return new Setup(exercise, seed, settings, other);
  }
}
