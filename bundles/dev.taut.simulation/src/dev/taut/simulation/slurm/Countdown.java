package dev.taut.simulation.slurm;

import java.time.Duration;

/** A time that runs out, whatever is done to the machine's clock. */
record Countdown(long endNanos) {
  static Countdown of(Duration time) {
    return new Countdown(System.nanoTime() + time.toNanos());
  }

  boolean isOver() {
    return System.nanoTime() - endNanos >= 0;
  }
}
