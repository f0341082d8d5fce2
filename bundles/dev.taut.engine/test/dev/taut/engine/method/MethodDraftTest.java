package dev.taut.engine.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.taut.api.Algorithm;
import dev.taut.api.ConstraintHandler;
import dev.taut.api.Design;
import dev.taut.api.Search;
import dev.taut.api.Setting;
import dev.taut.engine.method.MethodDraft.Owner;
import dev.taut.engine.method.MethodDraft.Slot;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class MethodDraftTest {
  private static final Extensions INSTALLED =
      Extensions.of(
          List.of(algorithm("walk"), algorithm("hop")),
          List.of(handler("fine", "factor"), handler("clash", "step")));
  private static final MethodDraft WALK = draft(MethodChoice.of("walk"), Map.of());

  private static Extension<Algorithm> algorithm(String id) {
    return new Extension<>(
        id,
        id,
        "",
        "com.example",
        "1",
        () ->
            new Algorithm() {
              @Override
              public void run(Search search) {
                search.sample(1);
              }

              @Override
              public List<Setting<?>> settings() {
                return List.of(Setting.number("step", 1, "").between(0, 5));
              }

              @Override
              public String defaultHandler() {
                return "fine";
              }

              @Override
              public Map<String, String> defaultHandlerSettings() {
                return Map.of("factor", "7");
              }
            });
  }

  private static Extension<ConstraintHandler> handler(String id, String key) {
    return new Extension<>(
        id,
        id,
        "",
        "com.example",
        "1",
        () ->
            new ConstraintHandler() {
              @Override
              public boolean prefers(Design first, Design second) {
                return false;
              }

              @Override
              public List<Setting<?>> settings() {
                return List.of(Setting.number(key, 100, ""));
              }
            });
  }

  private static MethodDraft draft(MethodChoice choice, Map<String, String> inherited) {
    return new MethodDraft(INSTALLED, choice, inherited);
  }

  private static Slot slot(MethodDraft draft, Owner owner) {
    return draft.slots(owner).get(0);
  }

  private static MethodDraft set(MethodDraft draft, Owner owner, String text) {
    return draft.with(slot(draft, owner), text);
  }

  @Test
  void theAlgorithmsPresetIsTheHandlersDefault() {
    assertEquals("7", slot(WALK, Owner.HANDLER).usual());
    assertEquals(Map.of(), set(WALK, Owner.HANDLER, "7.0").choice().settings());
    assertEquals(Map.of("factor", "100"), set(WALK, Owner.HANDLER, "100").choice().settings());
  }

  @Test
  void aTuningStartsFromItsMethodsValues() {
    MethodDraft tuning = draft(MethodChoice.of("walk"), Map.of("step", "3"));
    assertEquals(Map.of(), set(tuning, Owner.ALGORITHM, "3").choice().settings());
    assertEquals(Map.of("step", "1"), set(tuning, Owner.ALGORITHM, "1").choice().settings());
  }

  @Test
  void aKeySaysWhoseItIsOnlyWhileBothHaveIt() {
    MethodDraft both = set(WALK, Owner.ALGORITHM, "2").withHandler(Optional.of("clash"));
    both = set(both, Owner.HANDLER, "9");
    assertEquals(Map.of("algorithm.step", "2", "handler.step", "9"), both.choice().settings());
    assertEquals(Optional.empty(), both.complaint());
    assertEquals(Map.of("step", "2"), both.withHandler(Optional.empty()).choice().settings());
    assertEquals(Map.of("handler.step", "9"), both.withAlgorithm("hop").choice().settings());
  }

  @Test
  void aBadValueIsKeptAndBlamedOnItsOwnField() {
    MethodDraft bad = set(WALK, Owner.ALGORITHM, "6");
    assertEquals(
        Optional.of("The setting step must be a number from 0 to 5, not '6'."),
        bad.complaint(slot(bad, Owner.ALGORITHM)));
    assertEquals(Optional.empty(), bad.complaint(slot(bad, Owner.HANDLER)));
  }

  @Test
  void whatAPlugInNoLongerHasIsSaid() {
    MethodDraft old = draft(WALK.choice().withSettings(Map.of("gone", "1", "step", "2")), Map.of());
    assertEquals(List.of("gone"), old.strays());
    assertEquals(Map.of("step", "2"), old.withoutStrays().choice().settings());
    MethodDraft missing = draft(MethodChoice.of("fly"), Map.of());
    assertTrue(missing.complaint().orElseThrow().startsWith("There is no algorithm 'fly'."));
    assertEquals(List.of(), missing.slots(Owner.ALGORITHM));
  }
}
