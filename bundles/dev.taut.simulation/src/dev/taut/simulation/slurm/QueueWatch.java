package dev.taut.simulation.slurm;

import dev.taut.simulation.SimulationError;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Shares each look at the queue among all threads, and sits out a controller's outage. */
final class QueueWatch {
  private final Cluster cluster;
  private final Pace pace;
  private Optional<Listing> latest = Optional.empty();
  private Countdown rest = Countdown.of(Duration.ZERO);
  private Duration retry;
  private Optional<Countdown> outage = Optional.empty();

  QueueWatch(Cluster cluster, Pace pace) {
    this.cluster = cluster;
    this.pace = pace;
    retry = pace.shortest();
  }

  /** Returns a listing that was asked for after a moment, unless it is too soon for another. */
  synchronized Optional<Listing> since(long nanos, BooleanSupplier cancelled)
      throws SimulationError {
    if (newerThan(nanos).isEmpty() && rest.isOver()) {
      long asked = System.nanoTime();
      Tools.Answer answer = cluster.list(cancelled);
      if (answer.isWell()) {
        latest = Optional.of(Listing.parse(asked, answer.text()));
        outage = Optional.empty();
        retry = pace.shortest();
      } else if (hasGivenUp()) {
        throw new SimulationError(
            "Slurm has stopped answering ("
                + answer.words()
                + "). The tasks are left there, and the same command picks them up");
      } else {
        outage = outage.or(() -> Optional.of(Countdown.of(pace.outage())));
        retry = pace.after(retry);
      }
      rest = Countdown.of(retry);
    }
    return newerThan(nanos);
  }

  synchronized boolean hasGivenUp() {
    return outage.filter(Countdown::isOver).isPresent();
  }

  private Optional<Listing> newerThan(long nanos) {
    return latest.filter(listing -> listing.askedNanos() - nanos > 0);
  }
}
