package dev.taut.engine.problem;

import dev.taut.engine.BadInput;
import dev.taut.engine.TextFiles;
import dev.taut.engine.method.Extensions;
import dev.taut.model.text.Source;
import dev.taut.model.unroll.Analysis;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that defines a problem.
 *
 * @param file how messages name the file
 * @param parameters formulas that replace the file's values, by parameter name
 */
public record ProblemText(String file, String text, Map<String, String> parameters) {

  public ProblemText {
    parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
  }

  public static ProblemText read(Path file, Map<String, String> parameters) throws BadInput {
    return new ProblemText(file.toString(), TextFiles.read(file), parameters);
  }

  /** Returns the file's name without its folder. */
  public String fileName() {
    return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
  }

  public Analysis analyse() throws BadInput {
    try {
      return Analysis.of(Source.parse(text, Extensions.installed().library()), parameters);
    } catch (IllegalArgumentException e) {
      throw new BadInput(file + ": " + e.getMessage());
    }
  }
}
