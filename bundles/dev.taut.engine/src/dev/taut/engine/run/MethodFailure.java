package dev.taut.engine.run;

import dev.taut.engine.method.Extension;
import org.eclipse.jdt.annotation.Nullable;

/** A plug-in threw or broke its contract. It ends that run alone, and names the culprit. */
final class MethodFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String explanation;

  private MethodFailure(String explanation, @Nullable Throwable cause) {
    super(explanation, cause);
    this.explanation = explanation;
  }

  /** A handler's failure passes through the algorithm, and stays the handler's. */
  static MethodFailure of(Extension<?> culprit, Throwable cause) {
    if (cause instanceof MethodFailure known) {
      return known;
    }
    String what =
        cause.getClass().getSimpleName()
            + (cause.getMessage() == null ? "" : ": " + cause.getMessage());
    return new MethodFailure(
        "'" + culprit.id() + "' of the plug-in " + culprit.plugin() + " failed with " + what,
        cause);
  }

  static MethodFailure ofFunction(String complaint) {
    return new MethodFailure(complaint, null);
  }

  String explanation() {
    return explanation;
  }
}
