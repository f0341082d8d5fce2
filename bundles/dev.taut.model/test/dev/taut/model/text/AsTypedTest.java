package dev.taut.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.model.unroll.Analysis;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, ¶ stands for a line end. */
class AsTypedTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      VAR n INTEGER IN 1 … 4¶Maximise n         | var n integer in 1 .. 4¶maximize n
      MİNİMİZE x¶VAR x İN 0 ... 1                | minimize x¶var x in 0 .. 1
      Constraint a == b Within 1E−3             | constraint a = b within 1e-3
      let y = IF(NOT a <> b AND c ≥ 1 Or d ≠ 2, PI(), SQRT(x)) | let y = if(not a != b and c >= 1 or d != 2, pi, sqrt(x))
      let y = SUM(i In 1..n, Max(x[i], 0))      | let y = sum(i in 1..n, max(x[i], 0))
      let y = a × b · c ⋅ d ÷ e − f – ½ * g**2  | let y = a * b * c * d / e - f - 0.5 * g^2
      let y = −x² + (a + b)⁻¹ * 10³ + xˆ2       | let y = -x^2 + (a + b)^-1 * 10^3 + x^2
      con\u00ADstraint\u00A0a\u200B\u2009≤\u202F1\uFEFF | constraint a <= 1
      let Ho\u0308he = 1                        | let Höhe = 1
      problem “A beam”                          | problem "A beam"
      problem „A beam“                          | problem "A beam"
      problem «\u00A0A beam\u00A0»              | problem "A beam"
      problem »A beam«                          | problem "A beam"
      problem “A beam"                          | problem "A beam"
      problem "A beam”                          | problem "A beam"
      problem “A 2" pipe”                       | problem "A 2"" pipe"
      problem “A 2”” pipe”                      | problem "A 2"" pipe"
      problem “A “thin” pipe”                   | problem "A “thin” pipe"
      Simulation s: [“a", “b”] TIMEOUT 2H Keep ALL¶Input "a" FROM "b" STDIN¶OUTPUT Key KEY "k" In "f" Take MAX | simulation s: ["a", "b"] timeout 2h keep all¶input "a" from "b" stdin¶output Key key "k" in "f" take max
      """)
  void otherSpellingsMeanTheSame(String typed, String clean) {
    assertEquals(printed(clean), printed(typed));
  }

  @Test
  void straightQuotesKeepTheCurlyOnesInside() {
    assertEquals("a “b” „c“ «d»", Lexer.tokens("\"a “b” „c“ «d»\"").get(0).text());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "As",
        "Var",
        "In",
        "OR",
        "Output",
        "Input",
        "Pi",
        "PI",
        "Not",
        "Let",
        "Integer",
        "Within",
        "Max",
        "Problem",
        "Constraint",
        "minimise"
      })
  void wordsInAnotherCaseAreStillGoodNames(String name) {
    String text =
        """
        param $ = 2 "described"
        Var x IN $ .. 2 * $
        Let a =
          $ * 2 +
          $ "described"
        Let b = if(
          $ > 1 AND $ < 3 OR
          $ = 4, $, -$)
        Minimize $: $ - x + a + b + $
        Constraint $ <= x
        Constraint $: x = $ WITHIN $
        """;

    assertEquals(
        printed(text.replace("$", "plain")).replace("plain", name),
        printed(text.replace("$", name)));
    Analysis analysis = Analysis.of(text.replace("$", name));
    assertEquals(List.of(), analysis.findings());
    assertEquals(2, analysis.problem().orElseThrow().variables().get(0).lower());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      var v in {2,5, 3}          | 12 | write 2.5. If these are two numbers, put a space
      var v in {0,5,1,5,2}       | 16 | write 1.5
      var v in 0,5 .. 2          | 11 | write 0.5
      var v in 0 .. 2,5          | 16 | write 2.5
      param p = [1,5; 2]         | 13 | write 1.5
      param p = [1,5 2,5]        | 13 | write 1.5
      param p = [1,000]          | 13 | if it separates thousands, write 1000
      let a = max(0,5, x)        | 14 | write 0.5
      let a = sqrt(2,5)          | 15 | write 2.5
      let a = if(x > 0,5, 1, 2)  | 17 | write 0.5
      let a = (0,5 * x)          | 11 | write 0.5
      let a = 1.234,5            | 14 | write 1234.5
      let a = 1.000.000          | 14 | separator of thousands
      let a = 12\u202F000        | 12 | separator of thousands
      let a = 12'000             | 11 | separator of thousands
      let a = 12_000             | 11 | separator of thousands
      let a = MAX(x; 1)          | 14 | lists take commas
      let a = LOG(x)             |  9 | base 10
      let a = ATAN2(x, 1)        |  9 | takes x first
      let a = x²^3               | 11 | needs brackets
      let a = 1—x                | 10 | two minus signs
      let a = sqrt®              | 13 | for (r)
      let a = PI()(x)            | 13 | An operator is missing
      let a = Pi * x             |  9 | Did you mean 'pi'?
      let Ïƒ_max = Ï„_max        | 15 | a file mixes the two
      let a = ¦Ò                 |  9 | a code page other than
      constraint x ? 1           | 14 | an encoding that lacks it
      """)
  void whatIsAmbiguousIsRefusedWithItsCause(String line, int column, String message) {
    List<Finding> findings = Analysis.of("var x in 1 .. 2\nminimize x\n" + line).findings();

    assertEquals(1, findings.size(), findings.toString());
    assertTrue(findings.get(0).message().contains(message), findings.toString());
    assertEquals(List.of(3, column), List.of(findings.get(0).line(), findings.get(0).column()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var v in {1,2,3}",
        "var v in {0.5,1, 2}",
        "param p = [[1,2], [3,4]]",
        "param p = [1,2,\n 3,4]",
        "param p = [1,2,3, 4,5,6]",
        "let a = b[1,2, k]",
        "let a = if(x > 0,1, 0)",
        "let a = max(0,1)",
        "let a = max(i in 1..3,2 * i)"
      })
  void aTightCommaIsOtherwiseASeparator(String line) {
    assertEquals(printed(line.replace(",", ", ")), printed(line));
  }

  @ParameterizedTest
  @CsvSource({
    "PK\3\4\24\0\6\0word/document.xml, Word",
    "ÐÏ\21à¡±\32á, Word",
    "{\\rtf1\\ansi var x in 0 .. 1\\par}, RTF",
    "%PDF-1.7, PDF",
    "\177ELF\2\1\1\0\0\0\0\0\0\0x, binary",
    "ï»¿# Maß, another encoding"
  })
  void aFileThatIsNoTextGetsOneError(String bytes, String cause) {
    List<Finding> findings =
        Analysis.of(Encoding.textOf(bytes.getBytes(StandardCharsets.ISO_8859_1))).findings();

    assertEquals(1, findings.size(), findings.toString());
    assertTrue(findings.get(0).message().contains(cause), findings.toString());
  }

  private static String printed(String text) {
    Source source = Source.parse(text.replace('¶', '\n'));
    assertEquals(List.of(), source.syntaxErrors());
    return String.join(
        "\n", source.problem().getStatements().stream().map(Printer::print).toList());
  }
}
