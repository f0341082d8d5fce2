package dev.taut.ui.run.form;

import dev.taut.engine.simulated.Site;
import dev.taut.model.text.Times;
import dev.taut.simulation.Lab;
import dev.taut.simulation.slurm.SlurmOptions;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where this user has the work done, as typed. A blank text means the default.
 *
 * @param memory holds for one run, and is not remembered
 */
public record SiteChoice(
    String atOnce,
    boolean isOnSlurm,
    String partition,
    String time,
    String further,
    Lab.Memory memory) {
  public static final SiteChoice DEFAULT = new SiteChoice("", false, "", "", "", Lab.Memory.ALL);

  /** One processor is left for the window. */
  static final int USUAL_THREADS = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);

  private static final Pattern WORD = Pattern.compile("(?:[^\\s\"]++|\"[^\"]*+\")++");
  private static final int FIELDS = 5;

  static SiteChoice read(String stored) {
    String[] lines = stored.split("\n", -1);
    return lines.length == FIELDS
        ? new SiteChoice(
            lines[0], Boolean.parseBoolean(lines[1]), lines[2], lines[3], lines[4], Lab.Memory.ALL)
        : DEFAULT;
  }

  static boolean isCount(String text) {
    return text.matches("[1-9]\\d{0,2}");
  }

  static List<String> wordsOf(String text) {
    return WORD.matcher(text).results().map(word -> word.group().replace("\"", "")).toList();
  }

  public int threads() {
    return isCount(atOnce) ? Integer.parseInt(atOnce) : USUAL_THREADS;
  }

  public Optional<SlurmOptions> slurm() {
    return isOnSlurm
        ? Optional.of(
            new SlurmOptions(
                Optional.of(partition).filter(name -> !name.isEmpty()),
                Times.parse(time),
                wordsOf(further)))
        : Optional.empty();
  }

  public Site site() {
    return slurm()
        .map(options -> Site.slurm(options, memory))
        .orElseGet(() -> Site.local(threads(), memory));
  }

  String write() {
    return Stream.of(atOnce, String.valueOf(isOnSlurm), partition, time, further)
        .map(text -> text.replace('\n', ' '))
        .collect(Collectors.joining("\n"));
  }
}
