package dev.taut.engine.run;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What ends a run, whichever comes first.
 *
 * @param target an objective, in the file's own sign, that is good enough
 */
public record Budget(OptionalLong evaluations, Optional<Duration> time, OptionalDouble target) {
  /** Leaves it to the algorithm. */
  public static final Budget DEFAULT =
      new Budget(OptionalLong.empty(), Optional.empty(), OptionalDouble.empty());

  private static final Pattern TIME = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) ?(ms|s|m|min|h|)");

  /** Reads a time such as 500ms, 90s, 10m or 2h. A bare number is seconds. */
  public static Optional<Duration> parseTime(String text) {
    Matcher time = TIME.matcher(text.strip());
    if (!time.matches()) {
      return Optional.empty();
    }
    double nanosInUnit =
        switch (time.group(2)) {
          case "ms" -> 1e6;
          case "m", "min" -> 60e9;
          case "h" -> 3600e9;
          default -> 1e9;
        };
    long nanos = Math.round(Double.parseDouble(time.group(1)) * nanosInUnit);
    return nanos > 0 ? Optional.of(Duration.ofNanos(nanos)) : Optional.empty();
  }

  public static Budget ofEvaluations(long evaluations) {
    return DEFAULT.withEvaluations(OptionalLong.of(evaluations));
  }

  public Budget withTarget(double objective) {
    return new Budget(evaluations, time, OptionalDouble.of(objective));
  }

  public boolean isLimited() {
    return evaluations.isPresent() || time.isPresent();
  }

  Budget withEvaluations(OptionalLong limit) {
    return new Budget(limit, time, target);
  }
}
