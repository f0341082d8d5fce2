package dev.taut.engine.plugin;

import dev.taut.engine.plugin.LoadFailure.Cause;
import java.util.List;

/** Abandons one jar or one extension. */
final class Refused extends Exception {
  private static final long serialVersionUID = 1;

  private final Cause kind;
  private final String reason;

  Refused(Cause kind, String reason) {
    super(reason);
    this.kind = kind;
    this.reason = reason;
  }

  LoadFailure of(String subject, String place, List<String> ids) {
    return new LoadFailure(kind, subject, place, reason, ids);
  }
}
