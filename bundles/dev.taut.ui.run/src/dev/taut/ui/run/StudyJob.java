package dev.taut.ui.run;

import dev.taut.engine.BadInput;
import dev.taut.engine.method.Extensions;
import dev.taut.engine.study.Journal;
import dev.taut.engine.study.Study;
import dev.taut.engine.study.StudyRunner;
import dev.taut.model.text.Numbers;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.runtime.IProgressMonitor;

/** Does what a study's journal lacks, as {@code taut study} does, or only reads that journal. */
final class StudyJob extends SearchJob {
  /** Summing up takes longer than a glance at one run, so it is done less often. */
  private static final Duration BETWEEN_SUMMARIES = Duration.ofMillis(700);

  private final boolean doesMissingRuns;
  private final AtomicInteger done = new AtomicInteger();
  private long summedAt = System.nanoTime() - BETWEEN_SUMMARIES.toNanos();

  private StudyJob(RunEntry entry, boolean doesMissingRuns) {
    super(doesMissingRuns ? "Running" : "Reading", entry);
    this.doesMissingRuns = doesMissingRuns;
  }

  static void run(RunEntry study) {
    study.describe(study.source(), "study", Instant.now());
    new StudyJob(study, true).start();
  }

  static void recall(RunEntry study) {
    new StudyJob(study, false).start();
  }

  @Override
  protected RunState work(IProgressMonitor monitor) throws BadInput, InterruptedException {
    Path file = entry.source();
    String text = CurrentTexts.of(file);
    Study study = Study.read(file, text, Extensions.installed());
    Map<Path, String> texts = new HashMap<>(Map.of(file, text));
    study.cells().stream()
        .map(cell -> cell.task().problem().source())
        .forEach(problem -> texts.put(Path.of(problem.file()).normalize(), problem.text()));
    entry.restOn(Basis.of(texts));
    entry.measureDrift(each -> CurrentTexts.ifReadable(each).map(Basis::meaningOf));
    Path place = Journal.beside(file);
    try (Journal journal = Journal.open(place)) {
      entry.storeAt(place);
      StudyRunner runner = new StudyRunner(study, journal);
      return new RunState.Compared(
          doesMissingRuns
              ? follow(
                  () -> runner.run(series, done::incrementAndGet),
                  monitor,
                  true,
                  () -> report(runner, monitor))
              : runner.soFar());
    }
  }

  private double report(StudyRunner runner, IProgressMonitor monitor) {
    monitor.subTask(
        Numbers.count(done.get()) + " of " + Numbers.count(runner.missingRuns(), "run") + " done");
    if (System.nanoTime() - summedAt > BETWEEN_SUMMARIES.toNanos()) {
      entry.enter(new RunState.Compared(runner.soFar()));
      summedAt = System.nanoTime();
    }
    return (double) done.get() / Math.max(1, runner.missingRuns());
  }
}
