package dev.taut.exchange.nl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.exchange.Translation;
import dev.taut.model.text.Finding;
import dev.taut.model.unroll.Analysis;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What takes the place of a missing bound. */
class SearchBoxTest {
  @ParameterizedTest
  @CsvSource({
    "3, assumed(-box) .. assumed(box)",
    "0 -Infinity Inf, assumed(-box) .. assumed(box)",
    "0 0 1e20, 0 .. assumed(box)",
    "2 -4, -4 .. assumed(box)",
    "2 4, 4 .. assumed(4 + box)",
    "1 4, assumed(-box) .. 4",
    "1 -4, assumed(-4 - box) .. -4"
  })
  void onlyAMissingBoundIsAssumed(String bounds, String range) {
    Translation translation = Nl.translate(Nl.file(1, 0, 1, "O0 0|v0|b|" + bounds));
    assertTrue(translation.text().contains("var x1 in " + range + "\n"), translation.text());
    List<Finding> warnings = translation.inOriginal(Analysis.of(translation.text()).findings());
    assertEquals(List.of(14, 14), warnings.stream().map(Finding::line).toList());
    assertTrue(warnings.get(0).message().contains("'x1'"));
  }

  /** The objective, the body and limit of a constraint, any further segment, and the box. */
  @ParameterizedTest
  @CsvSource({
    "o5|v0|n2, n0, 3, x0, 1000",
    "o5|v0|n2, n0, 3, x1|0 -4e4, 1000000",
    "o5|o1|v0|n1e5|n2, n0, 3, x0, 1000000",
    "o1|o2|n1e-6|o5|v0|n2|v0, n0, 3, x0, 10000000",
    "o0|v0|o3|n9e9|v0, n0, 3, x0, 1000000",
    "o41|o3|v0|n3e4, n0, 3, x0, 1000000",
    "o0|o5|v0|n2|n1e12, n0, 3, x0, 1000",
    "v0, o2|v0|v1, 2 4e10, x0, 10000000",
    "v0, o0|o2|n1e-9|v0|v1, 1 5, x0, 1000",
    "v0, o0|v0|v1, 1 1e15, x0, 1000000000"
  })
  void theBoxFollowsTheModelsScale(
      String objective, String body, String limit, String more, String box) {
    String text =
        Nl.translate(
                Nl.file(
                    2,
                    1,
                    1,
                    "C0|" + body + "|O0 0|" + objective + "|r|" + limit + "|b|3|3|" + more))
            .text();
    assertTrue(text.contains("param box = " + box + " "), text);
  }

  @ParameterizedTest
  @CsvSource({
    "v0, 0 25 906.4, 3, 24 .. 910",
    "o1|n1|o2|n2|v0, 2 -9, 2 0, 0 .. 5.1",
    "o3|v0|n-4, 1 0, 3, -0.01 .. assumed(box)",
    "v0, 1 5, 0 0 100, 0 .. 100",
    "v0, 1 -5, 2 0, 0 .. assumed(box)",
    "o2|v0|v0, 1 4, 2 0, 0 .. assumed(box)",
    "o3|n1|v0, 1 4, 2 0, 0 .. assumed(box)"
  })
  void aLinearConstraintOnOneVariableBoundsIt(
      String body, String limit, String bounds, String range) {
    String text =
        Nl.translate(Nl.file(1, 1, 1, "C0|" + body + "|O0 0|v0|r|" + limit + "|b|" + bounds))
            .text();
    assertTrue(
        text.contains("var x1 in " + range + "\n") && text.contains("constraint c1: "), text);
  }
}
