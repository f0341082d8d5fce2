package dev.taut.model.unroll;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.model.flat.FlatProblem;
import dev.taut.model.text.Source;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -x^2                                      | -9
      x^-2 * 18                                 | 2
      2^x^2                                     | 512
      x - 2 - 1 + 12 / x / 2                    | 2
      7 / 2                                     | 3.5
      mod(-x, 5) * 10 + mod(x, -5)              | 18
      round(x - 0.5) * 10 + round(0.5 - x)      | 27
      round(0.49999999999999994)                | 0
      log(exp(x)) + log10(1000) + cbrt(-8)      | 4
      atan2(x, 0) / pi + hypot(x, 4)            | 5.5
      min(x, 1, 2) + max(x, 5) + sign(-x)       | 5
      max(1, sqrt(-x))                          | NaN
      min(i in 1..2, sqrt(x - 2 * i))           | NaN
      sqrt(-x)^0                                | NaN
      sum(i in 1..3, j in 1..i, i * j)          | 25
      sum(i in 1..0, x) + prod(i in 1..0, x)    | 1
      max(i in -1..1, i * x)                    | 3
      if(x > 2 and not x = 4, 1, sqrt(-1))      | 1
      if(x < 0 and sqrt(-x) > 1, 1, 2)          | 2
      if(x != 3 or 1 < x <= 2, 1, 2)            | 2
      if(sqrt(-x) > 1, 1, 2)                    | NaN
      if(1 > 2, m[9, 9], m[2, 1])               | 3
      sum(i in 1..2, if(i > 1 and m[i - 1, 1] > 0, x, 0)) | 3
      m[m[1, 2], m[1, 1]] + m[1][2]             | 5
      max * max(e, E)                           | 21
      fib[10] + σ_max                           | 58
      x ** 2 × 2 − 1                            | 17
      """)
  void formulasMeanWhatTheManualSays(String formula, double expected) {
    String text =
        "minimize "
            + formula
            + """

        var x in 0 .. 10
        param m = [[1, 2], [3, 4]]
        param max = 7  param e = 2  param E = 3
        let σ_max = x
        let fib[k in 0..10] = if(k < 2, k, fib[k - 1] + fib[k - 2])
        """;

    assertEquals(expected, objective(flat(text, Map.of()), 3), 1e-14);
  }

  @Test
  void variablesAreOrderedAsDeclaredWithTheLastIndexFastest() {
    FlatProblem problem =
        flat(
            """
        minimize z + k + t
        var z in 1 .. 1
        var a[i in 0..1, j in -1..i - 1] in i .. if(j < 0, 5, 10 * top[i + 1])
        var k integer in 0.5 .. 4.5
        var t in {3, 2.5, 3, 1 + 1}
        param top = [1, 2]
        """,
            Map.of());

    assertEquals(
        List.of(
            "z 1.0 1.0",
            "a[0,-1] 0.0 5.0",
            "a[1,-1] 1.0 5.0",
            "a[1,0] 1.0 20.0",
            "k 1.0 4.0",
            "t 2.0 3.0"),
        problem.variables().stream()
            .map(each -> each.label().name() + " " + each.lower() + " " + each.upper())
            .toList());
    assertEquals(List.of(2.0, 2.5, 3.0), problem.variables().get(5).catalogue());
  }

  @Test
  void constraintsKeepTheirNamesSidesAndTolerances() {
    FlatProblem problem =
        flat(
            """
        var x in 0 .. 1
        maximize x: x
        constraint x[i in 1..2]: x <= i
        constraint 2 >= x >= 1
        constraint near: x = 1
        constraint [i in 1..1]: 0.5 = x within 0.01
        constraint flipped: 1 <= x
        """,
            Map.of());

    assertEquals(
        List.of(
            "x[1] <= 0.0",
            "x[2] <= 0.0",
            "2 >= x >= 1 >= 0.0 <= 0.0",
            "near = 1.0E-4",
            "constraint 4[1] = 0.01",
            "flipped >= 0.0"),
        problem.constraints().stream()
            .map(
                each ->
                    each.label().name()
                        + each.sides().stream()
                            .map(side -> " " + side.relation().symbol() + " " + side.tolerance())
                            .collect(Collectors.joining()))
            .toList());
  }

  @Test
  void longChainsAndLongSumsNeedNoStack() {
    String backwards =
        "var x in 0..1 minimize s[1] let s[i in 1..100000] = if(i = 100000, x, s[i + 1] + 1)";
    assertEquals(100_000, objective(flat(backwards, Map.of()), 1));
    assertEquals(
        50_001, objective(flat("var x in 0..1 minimize x" + " + x".repeat(50_000), Map.of()), 1));
    assertTrue(
        Analysis.of(backwards.replace(", x,", ", s[1],"))
            .findings()
            .get(0)
            .message()
            .contains("cycle s[1] -> s[2]"));
  }

  @Test
  void constantsAreFoldedAndEqualTermsShared() {
    FlatProblem problem =
        flat(
            "var x in 0..1 param p = 3 let q = sin(x * (p + 1)) minimize q + q * sin(x * 4)",
            Map.of());

    // x, 4, the product, the sine, its square and the sum.
    assertEquals(6, problem.graph().neededBy(problem.outputs()).cardinality());
  }

  @Test
  void parametersCanBeOverridden() {
    String text = "param n = 2 param w = [1, 2] var x in 0..1 minimize x * sum(i in 1..n, w[i])";

    assertEquals(60, objective(flat(text, Map.of("n", "1 + 2", "w", "[10, 20, 30]")), 1));
    assertEquals(6, objective(flat(text, Map.of("w[2]", "5")), 1));
    for (Map<String, String> bad :
        List.of(Map.of("x", "1"), Map.of("w[3]", "1"), Map.of("n", "1 +"))) {
      assertThrows(IllegalArgumentException.class, () -> flat(text, bad));
    }
    assertTrue(
        Analysis.of(Source.parse(text), Map.of("n", "abc"))
            .findings()
            .get(0)
            .message()
            .startsWith("In the value given for 'n': Unknown name"));
  }

  private static FlatProblem flat(String text, Map<String, String> overrides) {
    Analysis analysis = Analysis.of(Source.parse(text), overrides);
    return analysis.problem().orElseThrow(() -> new AssertionError(analysis.findings()));
  }

  private static double objective(FlatProblem problem, double... point) {
    double[] values = new double[problem.graph().size()];
    problem.graph().evaluate(point, values);
    return values[problem.objective().term()];
  }
}
