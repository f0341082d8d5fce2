package dev.taut.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.taut.api.Algorithm;
import dev.taut.api.Domain;
import dev.taut.api.Setting;
import dev.taut.engine.method.Extension;
import dev.taut.engine.method.Extensions;
import dev.taut.engine.result.Json;
import dev.taut.model.text.Numbers;
import java.io.PrintWriter;
import java.util.List;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code taut list}. */
@Command(
    name = "list",
    description = "Lists the algorithms and constraint handlers, with their settings.")
final class ListCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(names = "--json", description = "Prints one line of JSON.")
  private boolean json;

  ListCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Extensions extensions = terminal.extensions();
    if (json) {
      JsonObject all = new JsonObject();
      all.add("algorithms", Json.array(extensions.algorithms(), ListCommand::algorithmJson));
      all.add("handlers", Json.array(extensions.handlers(), ListCommand::toJson));
      terminal.out().println(Json.line(all));
    } else {
      terminal.out().println("Algorithms (--algorithm ID)");
      extensions
          .algorithms()
          .forEach(algorithm -> print(algorithm, List.of(defaultsOf(algorithm.factory().get()))));
      terminal.out().println("\nConstraint handlers (--handler ID)");
      extensions.handlers().forEach(handler -> print(handler, List.of()));
      terminal.out().println("\nChange a setting with --set KEY=VALUE.");
    }
    return Taut.OK;
  }

  private void print(Extension<?> extension, List<String> remarks) {
    PrintWriter out = terminal.out();
    out.println("\n  " + extension.id() + ": " + extension.name());
    out.println("      " + extension.description());
    remarks.forEach(remark -> out.println("      " + remark));
    for (Setting<?> setting : extension.settings()) {
      out.println(
          "      "
              + setting.key()
              + "="
              + setting.defaultText()
              + "  ("
              + setting.domain().describe()
              + ")");
      out.println("          " + setting.help());
    }
  }

  private static String defaultsOf(Algorithm algorithm) {
    String presets =
        new TreeMap<>(algorithm.defaultHandlerSettings())
            .entrySet().stream().map(preset -> " " + preset).collect(Collectors.joining());
    OptionalLong evaluations = algorithm.defaultEvaluations();
    return "By default: handler "
        + algorithm.defaultHandler()
        + presets
        + ", "
        + (evaluations.isPresent()
            ? Numbers.count(evaluations.getAsLong(), "evaluation")
            : "stops by itself")
        + ".";
  }

  private static JsonObject algorithmJson(Extension<Algorithm> extension) {
    Algorithm algorithm = extension.factory().get();
    JsonObject json = toJson(extension);
    json.addProperty("defaultHandler", algorithm.defaultHandler());
    json.add(
        "defaultHandlerSettings", Json.object(new TreeMap<>(algorithm.defaultHandlerSettings())));
    algorithm
        .defaultEvaluations()
        .ifPresent(limit -> json.addProperty("defaultEvaluations", limit));
    return json;
  }

  private static JsonObject toJson(Extension<?> extension) {
    JsonObject json = new JsonObject();
    json.addProperty("id", extension.id());
    json.addProperty("name", extension.name());
    json.addProperty("description", extension.description());
    json.addProperty("plugin", extension.plugin());
    json.addProperty("version", extension.version());
    json.add("settings", Json.array(extension.settings(), ListCommand::settingJson));
    return json;
  }

  private static JsonObject settingJson(Setting<?> setting) {
    Domain domain = setting.domain();
    JsonObject json = new JsonObject();
    json.addProperty("key", setting.key());
    json.addProperty("type", Json.word(domain.type()));
    json.addProperty("default", setting.defaultText());
    json.add("minimum", Json.number(domain.minimum()));
    json.add("maximum", Json.number(domain.maximum()));
    json.add("words", Json.array(domain.words(), JsonPrimitive::new));
    json.addProperty("help", setting.help());
    return json;
  }
}
