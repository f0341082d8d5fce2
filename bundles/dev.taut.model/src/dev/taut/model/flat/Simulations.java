package dev.taut.model.flat;

import java.util.List;
import java.util.Map;

/**
 * A problem's simulations. In the graph, their outputs are further variables.
 *
 * @param terms of all that a template may name; empty if there is no simulation
 * @param unstatedUnits of the names that are in SI only because nothing says otherwise
 */
public record Simulations(
    List<FlatSimulation> all, Map<String, Integer> terms, Map<String, String> unstatedUnits) {
  public static final Simulations NONE = new Simulations(List.of(), Map.of(), Map.of());

  public List<FlatSimulation.Wanted> outputs() {
    return all.stream().flatMap(simulation -> simulation.outputs().stream()).toList();
  }
}
