package dev.taut.engine.result;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.taut.engine.method.MethodRecord;
import dev.taut.engine.problem.ProblemText;
import dev.taut.engine.run.Budget;
import java.util.List;

/** The {@code .tautrun} file: results, with all that it takes to repeat them. */
public final class RunFile {
  private static final int VERSION = 1;

  private RunFile() {}

  public static String write(ProblemText problem, List<Result> results) {
    JsonObject json = new JsonObject();
    json.addProperty("format", "tautrun");
    json.addProperty("version", VERSION);
    json.add("problem", problem(problem));
    json.add("runs", Json.array(results, RunFile::run));
    return Json.indented(json);
  }

  private static JsonObject problem(ProblemText problem) {
    JsonObject json = new JsonObject();
    json.addProperty("file", problem.file());
    json.add("parameters", Json.object(problem.parameters()));
    // Line by line, so that Git shows what changed between two results.
    json.add("lines", Json.array(List.of(problem.text().split("\n", -1)), JsonPrimitive::new));
    return json;
  }

  private static JsonElement run(Result result) {
    JsonObject json = ResultJson.of(result);
    JsonObject methods = new JsonObject();
    methods.add("algorithm", method(result.origin().algorithm()));
    methods.add("handler", method(result.origin().handler()));
    json.add("methods", methods);
    json.add("budget", budget(result.origin().budget()));
    result.origin().optima().ifPresent(wanted -> json.addProperty("optimaWanted", wanted));
    json.add("history", history(result.history()));
    return json;
  }

  public static JsonObject method(MethodRecord method) {
    JsonObject json = new JsonObject();
    json.addProperty("name", method.name());
    json.addProperty("plugin", method.plugin());
    json.addProperty("version", method.version());
    json.add("settings", Json.object(method.settings()));
    return json;
  }

  public static JsonObject budget(Budget budget) {
    JsonObject json = new JsonObject();
    budget.evaluations().ifPresent(limit -> json.addProperty("evaluations", limit));
    budget.time().ifPresent(time -> json.addProperty("seconds", time.toNanos() / 1e9));
    budget.target().ifPresent(target -> json.addProperty("target", target));
    return json;
  }

  private static JsonObject history(History history) {
    List<History.Sample> samples = history.samples();
    JsonObject json = new JsonObject();
    json.add("evaluations", Json.array(samples, sample -> new JsonPrimitive(sample.evaluations())));
    json.add("objective", Json.array(samples, sample -> Json.number(sample.objective())));
    json.add("violation", Json.array(samples, sample -> Json.number(sample.violation())));
    json.add("feasibleShare", Json.array(samples, sample -> Json.number(sample.feasibleShare())));
    JsonArray gauges = new JsonArray();
    for (History.Trace trace : history.traces()) {
      int place = gauges.size();
      JsonObject gauge = new JsonObject();
      gauge.addProperty("method", trace.method());
      gauge.addProperty("label", trace.label());
      gauge.addProperty("logarithmic", trace.logarithmic());
      gauge.add("values", Json.array(samples, sample -> Json.number(sample.readings().get(place))));
      gauges.add(gauge);
    }
    json.add("gauges", gauges);
    return json;
  }
}
