package dev.taut.engine.method;

import dev.taut.api.Method;
import dev.taut.api.Setting;
import java.util.List;
import java.util.function.Supplier;

/**
 * An installed algorithm or handler.
 *
 * @param plugin the bundle that contributes it
 * @param factory makes the fresh instance that each run needs
 */
public record Extension<T extends Method>(
    String id,
    String name,
    String description,
    String plugin,
    String version,
    Supplier<T> factory) {

  public List<Setting<?>> settings() {
    return List.copyOf(factory.get().settings());
  }
}
