package dev.taut.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingTest {
  private enum Step {
    PER_GENE,
    PER_INDIVIDUAL
  }

  private static final Setting<Integer> SIZE =
      Setting.integer("size", 50, "Help.").between(4, 1000);

  @Test
  void readsNumbersAsPeopleTypeThem() {
    assertEquals(1000, SIZE.parse(" 1e3 "));
    assertEquals("1000000", Setting.number("factor", 1e6, "Help.").defaultText());
    assertEquals("1e-30", Setting.number("floor", 1e-30, "Help.").defaultText());
  }

  @ParameterizedTest
  @ValueSource(strings = {"3", "1001", "4.5", "NaN", "10f", "0x10", "", "auto", "1e999"})
  void saysWhatIsAllowed(String text) {
    assertEquals(
        "size must be a whole number from 4 to 1000, not '" + text + "'",
        assertThrows(IllegalArgumentException.class, () -> SIZE.parse(text)).getMessage());
  }

  @Test
  void anOptionalNumberIsEmptyUntilGiven() {
    Setting<OptionalDouble> weight = Setting.optionalNumber("weight", "Help.").atLeast(0);
    assertEquals(OptionalDouble.empty(), weight.parse(weight.defaultText()));
    assertEquals(OptionalDouble.of(0.5), weight.parse("0.5"));
    assertEquals("a number from 0 up, or auto", weight.domain().describe());
  }

  @Test
  void choicesAndFlagsAreWords() {
    Setting<Step> step = Setting.choice("step", Step.PER_GENE, "Help.");
    assertEquals(Step.PER_INDIVIDUAL, step.parse("Per-Individual"));
    assertThrows(IllegalArgumentException.class, () -> step.parse("1"));
    assertFalse(Setting.flag("restart", true, "Help.").parse("false"));
  }

  @Test
  void aFaultyDeclarationFailsAtOnce() {
    assertThrows(
        IllegalArgumentException.class, () -> Setting.integer("size", 2, "Help.").atLeast(4));
    assertThrows(IllegalArgumentException.class, () -> Setting.integer("Size=", 2, "Help."));
  }
}
