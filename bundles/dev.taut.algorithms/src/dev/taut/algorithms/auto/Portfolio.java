package dev.taut.algorithms.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongSupplier;

/** Shares evaluations among tactics. One that brings a gain gets more, until the gain is old. */
final class Portfolio {
  private static final double REWARD = 3;
  private static final double FADING = 0.9;

  private static final class Entry {
    private final Tactic tactic;
    private final double share;
    private double boost = 1;
    private double clock;

    Entry(Tactic tactic, double share, double delay) {
      this.tactic = tactic;
      this.share = share;
      this.clock = delay;
    }
  }

  private final List<Entry> entries = new ArrayList<>();

  /**
   * Adds a tactic.
   *
   * @param delay the evaluations that a tactic with a share of 1 spends before this one begins
   */
  void add(Tactic tactic, double share, double delay) {
    entries.add(new Entry(tactic, share, delay));
  }

  /** Gives a turn to the tactic that is furthest behind, and returns whether it gained. */
  boolean takeTurn(LongSupplier evaluations, LongSupplier gains) {
    Entry entry = Collections.min(entries, Comparator.comparingDouble(each -> each.clock));
    long evaluationsBefore = evaluations.getAsLong();
    long gainsBefore = gains.getAsLong();
    entry.tactic.takeTurn();
    boolean gained = gains.getAsLong() > gainsBefore;
    entry.boost = gained ? REWARD : 1 + FADING * (entry.boost - 1);
    entry.clock +=
        Math.max(1, evaluations.getAsLong() - evaluationsBefore) / (entry.share * entry.boost);
    return gained;
  }
}
