package dev.taut.simulation.plan;

import dev.taut.model.flat.FlatProblem;
import dev.taut.model.text.Finding;
import dev.taut.model.text.Lines;
import java.nio.file.Path;
import java.util.List;

/**
 * The simulations that a problem needs, each after those whose outputs it is given.
 *
 * @param findings what is wrong with the commands and templates
 */
public record Plan(List<Recipe> recipes, List<Finding> findings) {
  public static final Plan NONE = new Plan(List.of(), List.of());

  /** Reads the templates of a problem that has a text, and lies in a folder. */
  public static Plan of(FlatProblem problem, String text, Path folder) {
    return problem.isSimulated()
        ? new Planner(problem, new Lines(text), folder.toAbsolutePath().normalize()).plan()
        : NONE;
  }
}
