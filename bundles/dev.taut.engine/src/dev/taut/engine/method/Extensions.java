package dev.taut.engine.method;

import dev.taut.api.Algorithm;
import dev.taut.api.ConstraintHandler;
import dev.taut.api.Method;
import dev.taut.engine.BadInput;
import dev.taut.model.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;

/**
 * The algorithms and handlers on offer, sorted by id.
 *
 * @param failures a sentence for each extension that could not be loaded
 */
public record Extensions(
    List<Extension<Algorithm>> algorithms,
    List<Extension<ConstraintHandler>> handlers,
    List<String> failures) {

  /** Reads the extension points of the running platform. */
  public static Extensions installed() {
    IExtensionRegistry registry = RegistryFactory.getRegistry();
    List<String> failures = new ArrayList<>();
    return new Extensions(
        read(registry, "algorithms", Algorithm.class, failures),
        read(registry, "handlers", ConstraintHandler.class, failures),
        Collections.unmodifiableList(failures));
  }

  public Extension<Algorithm> algorithm(String id) throws BadInput {
    return find(algorithms, "algorithm", id);
  }

  public Extension<ConstraintHandler> handler(String id) throws BadInput {
    return find(handlers, "handler", id);
  }

  private static <T extends Method> Extension<T> find(
      List<Extension<T>> all, String kind, String id) throws BadInput {
    List<String> ids = all.stream().map(Extension::id).toList();
    if (!ids.contains(id)) {
      throw new BadInput(
          "There is no "
              + kind
              + " '"
              + id
              + "'."
              + Spelling.suggest(id, ids, "Choose one of: " + String.join(", ", ids) + "."));
    }
    return all.get(ids.indexOf(id));
  }

  private static <T extends Method> List<Extension<T>> read(
      IExtensionRegistry registry, String point, Class<T> type, List<String> failures) {
    Map<String, Extension<T>> found = new TreeMap<>();
    for (IConfigurationElement element :
        registry.getConfigurationElementsFor("dev.taut.api." + point)) {
      String id = Objects.toString(element.getAttribute("id"), "");
      String plugin = element.getContributor().getName();
      try {
        if (id.isBlank() || found.containsKey(id)) {
          throw new IllegalArgumentException("its id is missing or already taken");
        }
        Bundle bundle = Platform.getBundle(plugin);
        Extension<T> extension =
            new Extension<>(
                id,
                Objects.toString(element.getAttribute("name"), id),
                Objects.toString(element.getAttribute("description"), ""),
                plugin,
                bundle == null ? "" : bundle.getVersion().toString(),
                () -> create(element, type));
        // Loads the class now, so that a broken one is never offered.
        extension.settings();
        found.put(id, extension);
      } catch (RuntimeException | LinkageError e) {
        failures.add(
            "The "
                + element.getName()
                + " '"
                + id
                + "' of "
                + plugin
                + " was not loaded: "
                + e.getMessage());
      }
    }
    return List.copyOf(found.values());
  }

  private static <T extends Method> T create(IConfigurationElement element, Class<T> type) {
    try {
      return type.cast(element.createExecutableExtension("class"));
    } catch (CoreException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }
}
