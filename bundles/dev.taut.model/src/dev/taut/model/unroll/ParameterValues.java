package dev.taut.model.unroll;

import dev.taut.model.Parameter;
import dev.taut.model.flat.GraphBuilder;
import dev.taut.model.text.Source;
import java.util.List;
import java.util.Map;

/** Works out one parameter, whatever is wrong with the rest of its problem. */
public final class ParameterValues {
  private ParameterValues() {}

  /** Returns the elements, last index fastest, or none if an error keeps any of them unknown. */
  public static List<Double> of(Parameter parameter, Source source) {
    Findings findings = new Findings(source);
    Agenda agenda = new Agenda(findings);
    GraphBuilder graph = new GraphBuilder();
    Names names = new Names(source.problem(), findings);
    Overrides none = new Overrides(Map.of(), names, findings);
    Definitions definitions = new Definitions(findings, agenda, graph, names, none);
    try {
      List<Integer> terms =
          definitions.shapeOf(parameter).elements().stream()
              .map(each -> each.term(agenda))
              .toList();
      return terms.contains(GraphBuilder.BROKEN)
          ? List.of()
          : terms.stream().map(graph::constantOf).toList();
    } catch (Limits.Exceeded e) {
      return List.of();
    }
  }
}
