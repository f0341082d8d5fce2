package dev.taut.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.taut.model.text.Token.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;

class LexerTest {
  @Test
  void raisedDigitsAreAPower() {
    assertEquals(meanings("x^2 * 10^-13"), meanings("x² * 10⁻¹³"));
  }

  @Test
  void theSignsOfUnitsAreSymbolsOnlyInSquareBrackets() {
    assertEquals(List.of("[", "°", "C", "%", "‰", "µm", "Ω", "]"), meanings("[°C % ‰ µm Ω]"));
    assertEquals(Kind.INVALID, Lexer.tokens("[m] %").get(3).kind());
  }

  private static List<String> meanings(String text) {
    return Lexer.tokens(text).stream().map(Token::text).toList();
  }
}
