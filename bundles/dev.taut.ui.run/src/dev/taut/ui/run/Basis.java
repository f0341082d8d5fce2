package dev.taut.ui.run;

import dev.taut.model.text.Lexer;
import dev.taut.model.text.Token;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The files that a result came from, as they were.
 *
 * @param meanings their texts without comments and layout, which change no result
 */
public record Basis(Map<Path, String> meanings) {
  static final Basis NONE = new Basis(Map.of());

  /** What has become of the files, the worst last. */
  public enum Drift {
    NONE,
    CHANGED,
    MISSING
  }

  static Basis of(Map<Path, String> texts) {
    Map<Path, String> meanings = new HashMap<>();
    texts.forEach((file, text) -> meanings.put(file, meaningOf(text)));
    return new Basis(meanings);
  }

  static String meaningOf(String text) {
    return Lexer.tokens(text).stream()
        .filter(token -> token.kind() != Token.Kind.COMMENT)
        .map(Token::text)
        .collect(Collectors.joining("\n"));
  }

  Basis moved(Path from, Path to) {
    Map<Path, String> moved = new HashMap<>();
    meanings.forEach((file, meaning) -> moved.put(file.equals(from) ? to : file, meaning));
    return new Basis(moved);
  }

  Drift driftTo(Function<Path, Optional<String>> current) {
    return meanings.entrySet().stream()
        .map(
            then ->
                current
                    .apply(then.getKey())
                    .map(now -> now.equals(then.getValue()) ? Drift.NONE : Drift.CHANGED)
                    .orElse(Drift.MISSING))
        .max(Comparator.naturalOrder())
        .orElse(Drift.NONE);
  }
}
