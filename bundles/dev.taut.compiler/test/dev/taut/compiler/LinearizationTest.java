package dev.taut.compiler;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.taut.model.flat.FlatProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinearizationTest {
  private static final String VARIABLES = "var a in 0..1 var b in 0..2 minimize ";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a + b - a * b / (a - b)",
        "-a^3 + b^a + a^2.5 + b^-2",
        "abs(a - b) + sqrt(a) * cbrt(b)",
        "exp(a) * ln(b) + log10(a)",
        "sin(a) * cos(b) + tan(a * b)",
        "asin(a) + acos(a * b) + atan(b) + atan2(a, b)",
        "sinh(a) + cosh(b) * tanh(a)",
        "floor(b) * a + ceil(a) + round(b) + sign(a)",
        "mod(5 * b, a) + hypot(a, b)",
        "min(a, b) + 3 * max(a, b)",
        "if(a > b, sqrt(a - b), a * b)"
      })
  void slopesMatchCentralDifferences(String formula) {
    FlatProblem problem = ProgramTest.flat(VARIABLES + formula);
    int term = problem.objective().term();
    double[] x = {0.37, 1.29};
    Linearization point = new Linearization(problem.graph(), x);

    for (int i = 0; i < x.length; i++) {
      double[] up = x.clone();
      double[] down = x.clone();
      up[i] += 1e-6;
      down[i] -= 1e-6;
      double rise =
          new Linearization(problem.graph(), up).value(term)
              - new Linearization(problem.graph(), down).value(term);
      assertEquals(rise / 2e-6, point.gradient(term)[i], 1e-7);
    }
  }

  @Test
  void aVerticalSlopeSpoilsOnlyItsOwnVariable() {
    FlatProblem problem = ProgramTest.flat(VARIABLES + "sqrt(a) + 2 * b");

    double[] gradient =
        new Linearization(problem.graph(), new double[] {0, 1})
            .gradient(problem.objective().term());

    assertArrayEquals(new double[] {Double.POSITIVE_INFINITY, 2}, gradient);
  }
}
