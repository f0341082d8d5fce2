package dev.taut.sdk;

import dev.taut.engine.BadInput;
import java.util.Locale;

/** What a new plug-in adds. Each kind has a folder of templates. */
public enum PluginKind {
  HANDLER("taut solve problem.taut --algorithm de --handler %s --set growth=100"),
  ALGORITHM("taut solve problem.taut --algorithm %s --set population=30"),
  FUNCTION("taut solve problem.taut  # with a formula such as: stress <= %s(400)");

  private final String use;

  PluginKind(String use) {
    this.use = use;
  }

  /** Reads the word that a user typed. */
  public static PluginKind named(String word) throws BadInput {
    for (PluginKind kind : values()) {
      if (kind.toString().equals(word)) {
        return kind;
      }
    }
    throw new BadInput("There is no kind '" + word + "'. Choose handler, algorithm or function.");
  }

  String useOf(String id) {
    return use.formatted(id);
  }

  /** Returns the word that users type. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
