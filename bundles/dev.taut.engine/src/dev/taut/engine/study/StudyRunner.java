package dev.taut.engine.study;

import dev.taut.engine.BadInput;
import dev.taut.engine.problem.CompiledProblem;
import dev.taut.engine.result.Result;
import dev.taut.engine.result.Stop;
import dev.taut.engine.run.Run;
import dev.taut.engine.run.Series;
import dev.taut.engine.run.Task;
import dev.taut.engine.simulated.Consent;
import dev.taut.simulation.Lab;
import dev.taut.simulation.slurm.SlurmOptions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;

/** Does those runs of a study that its journal lacks. */
public final class StudyRunner {
  private record Missing(int cell, String digest, long seed) {}

  private final Study study;
  private final Journal journal;
  private final List<Map<Long, Outcome>> outcomes = new ArrayList<>();
  private final List<Missing> missing = new ArrayList<>();
  private @Nullable BadInput failure;

  public StudyRunner(Study study, Journal journal) {
    this.study = study;
    this.journal = journal;
    for (Study.Cell cell : study.cells()) {
      String digest = Journal.digestOf(cell.task());
      Map<Long, Outcome> known = new TreeMap<>();
      for (int run = 0; run < study.runs(); run++) {
        long seed = study.firstSeed() + run;
        journal
            .find(digest, seed)
            .ifPresentOrElse(
                outcome -> known.put(seed, outcome),
                () -> missing.add(new Missing(outcomes.size(), digest, seed)));
      }
      outcomes.add(known);
    }
    // Seed by seed, so that an interrupted study already compares everything a little.
    missing.sort(Comparator.comparingLong(Missing::seed));
  }

  /** Returns the problems of the runs that are missing. */
  public List<CompiledProblem> problemsToRun() {
    return missing.stream().map(run -> taskOf(run).problem()).distinct().toList();
  }

  public int missingRuns() {
    return missing.size();
  }

  /** Runs what is missing, and sums up all runs that are then finished. */
  public StudyResult run(Series series, Runnable afterEachRun) throws BadInput {
    series.execute(
        missing.size(),
        place -> new Run(taskOf(missing.get((int) place)), missing.get((int) place).seed),
        (place, result) -> {
          if (result.ending().stop() != Stop.CANCELLED) {
            keep(missing.get((int) place), result, series);
            afterEachRun.run();
          }
        });
    BadInput unstored = failure;
    if (unstored != null) {
      throw unstored;
    }
    return soFar();
  }

  /**
   * Like {@link #run}, but on a cluster. It asks for consent itself, and needs no open labs.
   *
   * @param series only for its cancellation
   */
  public StudyResult runOnSlurm(
      Series series,
      SlurmOptions options,
      Lab.Memory memory,
      Consent.Asker asker,
      Runnable afterEachRun)
      throws BadInput {
    throw new BadInput("Taut cannot submit to Slurm yet.");
  }

  /** Sums up the runs that are finished. Any thread may ask, while others go on. */
  public StudyResult soFar() {
    return StudyResult.of(study, finished());
  }

  private synchronized List<List<Outcome>> finished() {
    return outcomes.stream().map(known -> List.copyOf(known.values())).toList();
  }

  private synchronized void keep(Missing run, Result result, Series series) {
    Outcome outcome = Outcome.of(taskOf(run), result);
    outcomes.get(run.cell).put(run.seed, outcome);
    try {
      // A plug-in's failure is not stored, so that the run is tried again once it is mended.
      if (outcome.error().isEmpty()) {
        journal.add(run.digest, outcome);
      }
    } catch (BadInput e) {
      failure = e;
      series.cancel();
    }
  }

  private Task taskOf(Missing run) {
    return study.cells().get(run.cell).task();
  }
}
