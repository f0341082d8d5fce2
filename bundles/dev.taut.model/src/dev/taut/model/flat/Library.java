package dev.taut.model.flat;

import dev.taut.model.text.Characters;
import dev.taut.model.text.Lexer;
import dev.taut.model.text.Token;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The functions that plug-ins add to the language.
 *
 * @param unloaded for the name of each that could not be loaded, a sentence on why
 */
public record Library(List<External> functions, Map<String, String> unloaded) {
  public static final Library NONE = new Library(List.of(), Map.of());

  public Optional<External> find(String name) {
    return functions.stream().filter(function -> function.name().equals(name)).findFirst();
  }

  /** Returns whether a plug-in's function may have a name. */
  public static boolean allows(String name) {
    List<Token> tokens = Lexer.fragment(name);
    String small = Characters.small(name);
    return tokens.size() == 1
        && tokens.get(0).kind() == Token.Kind.NAME
        && tokens.get(0).is(name)
        && !Op.FUNCTIONS.containsKey(small)
        && !Lexer.CONNECTIVES.contains(name)
        && !List.of("sum", "prod", "if", "pi", "not", "assumed").contains(small);
  }
}
