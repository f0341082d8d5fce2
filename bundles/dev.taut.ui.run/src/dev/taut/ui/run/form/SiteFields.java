package dev.taut.ui.run.form;

import dev.taut.model.text.Times;
import dev.taut.simulation.Lab;
import dev.taut.simulation.slurm.SlurmOptions;
import dev.taut.ui.Page;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;

/** Where simulations or a study's runs are done, and what of the journal counts. */
final class SiteFields {
  private final Page page;
  private final Field retry;
  private final Field fresh;
  private final Field slurm;
  private final Field atOnce;
  private final Field partition;
  private final Field time;
  private final Field further;
  private final boolean isSimulated;

  SiteFields(Page page, boolean isStudy, boolean isSimulated, Runnable onChange) {
    this.page = page;
    this.isSimulated = isSimulated;
    Composite grid = Field.grid(page.body());
    retry =
        Field.flag(grid, "Retry failed", "retry-failed")
            .help(
                "This time, tries the simulations again that failed before"
                    + (isStudy ? ", in the runs that are not done yet." : "."));
    fresh =
        Field.flag(grid, "Fresh", "fresh")
            .help(
                isStudy
                    ? "This time, does every run again."
                    : "This time, simulates everything again, as after an update of the program.");
    slurm =
        Field.flag(grid, "On Slurm", "slurm")
            .help(
                "Sends the "
                    + (isStudy ? "runs" : "simulations")
                    + " to the cluster, whose nodes must see this folder.");
    atOnce =
        Field.text(grid, "At once", "at-once")
            .placeholder(String.valueOf(SiteChoice.USUAL_THREADS))
            .help("How many simulations run at the same time on this computer.");
    partition =
        Field.text(grid, "Partition", "partition")
            .placeholder("the default")
            .help("The cluster's queue.");
    time =
        Field.text(grid, "Time limit", "slurm-time")
            .placeholder("the default")
            .help("For each task, such as 90s, 10m or 2h.");
    further =
        Field.text(grid, "Options for sbatch", "sbatch")
            .placeholder("--mem=4G --account=name")
            .help("Further options, with spaces between them.")
            .widen();
    List.of(retry, fresh, slurm, atOnce, partition, time, further)
        .forEach(field -> field.onChange(this::adapt).onChange(onChange));
  }

  void show(SiteChoice choice) {
    retry.show("false");
    fresh.show("false");
    slurm.show(String.valueOf(choice.isOnSlurm()));
    atOnce.show(choice.atOnce());
    partition.show(choice.partition());
    time.show(choice.time());
    further.show(choice.further());
    adapt();
  }

  SiteChoice choice() {
    return new SiteChoice(
        atOnce.value(),
        isTicked(slurm),
        partition.value(),
        time.value(),
        further.value(),
        isTicked(fresh)
            ? Lab.Memory.NOTHING
            : isTicked(retry) ? Lab.Memory.SUCCESSES : Lab.Memory.ALL);
  }

  Optional<String> complaint() {
    return Stream.of(atOnce, time, further)
        .flatMap(field -> field.complaint().stream())
        .findFirst();
  }

  private void adapt() {
    boolean isOnSlurm = isTicked(slurm);
    retry.include(isSimulated);
    retry.control().setEnabled(!isTicked(fresh));
    offer(
        atOnce,
        isSimulated && !isOnSlurm,
        SiteChoice::isCount,
        "Write a whole number from 1 to 999.");
    partition.include(isOnSlurm);
    offer(
        time,
        isOnSlurm,
        text -> text.matches(".*\\p{L}") && Times.parse(text).isPresent(),
        "Write a time with its unit, such as 90s, 10m or 2h.");
    further.include(isOnSlurm);
    further.complain(choice().slurm().flatMap(this::faultOf));
    atOnce.control().getParent().layout();
    page.reflow();
  }

  private Optional<String> faultOf(SlurmOptions options) {
    return further.value().chars().filter(c -> c == '"').count() % 2 == 0
        ? options.fault().map(clause -> clause + ".")
        : Optional.of("A quote is not closed.");
  }

  private static void offer(
      Field field, boolean applies, Predicate<String> isRight, String remedy) {
    field.include(applies);
    field.complain(
        Optional.of(remedy)
            .filter(any -> applies && !field.value().isEmpty() && !isRight.test(field.value())));
  }

  private static boolean isTicked(Field flag) {
    return Boolean.parseBoolean(flag.value());
  }
}
