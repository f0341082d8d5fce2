package dev.taut.cli;

import dev.taut.engine.BadInput;
import java.io.PrintWriter;
import java.util.concurrent.CompletionException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code taut} command, which hands over to a subcommand. */
@Command(
    name = "taut",
    description =
        "Constrained design optimisation. Without a command, opens the workbench; given a folder, opens that in it.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = "%nExit status: 0 a feasible design, 1 none, 2 bad input or usage.")
public final class Taut {
  static final int OK = 0;
  static final int NOT_FEASIBLE = 1;
  static final int BAD_INPUT = 2;

  /** For the commands that judge no design. */
  static final String PLAIN_STATUSES = "%nExit status: 0 no error, 2 bad input or usage.";

  private Taut() {}

  /** Runs a command line, and returns its exit status. */
  public static int execute(Terminal terminal, String... arguments) {
    CommandLine line =
        new CommandLine(new Taut())
            .addSubcommand(new SolveCommand(terminal))
            .addSubcommand(new CheckCommand(terminal))
            .addSubcommand(new EvalCommand(terminal))
            .addSubcommand(new StudyCommand(terminal))
            .addSubcommand(new StudyWorkerCommand(terminal))
            .addSubcommand(new ImportCommand(terminal))
            .addSubcommand(new ExportCommand(terminal))
            .addSubcommand(new ReportCommand(terminal))
            .addSubcommand(new RerunCommand(terminal))
            .addSubcommand(new ListCommand(terminal))
            .addSubcommand(new NewPluginCommand(terminal))
            .setOut(terminal.out())
            .setErr(terminal.err())
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((e, given) -> misuse(e, terminal.err()))
            .setExecutionExceptionHandler((e, command, parsed) -> failure(e, terminal.err()));
    Version version = FrameworkUtil.getBundle(Taut.class).getVersion();
    line.getCommandSpec().version("taut " + version);
    line.getSubcommands()
        .values()
        .forEach(command -> command.getCommandSpec().version("taut " + version));
    try {
      return line.execute(arguments);
    } catch (OutOfMemoryError e) {
      return failure(e, terminal.err());
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
  }

  private static int misuse(ParameterException e, PrintWriter err) {
    err.println(e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int failure(Throwable thrown, PrintWriter err) {
    Throwable cause =
        thrown instanceof CompletionException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    if (cause instanceof BadInput bad) {
      err.println(bad.getMessage());
    } else if (cause instanceof OutOfMemoryError) {
      err.println(
          "Taut ran out of memory. Make the problem or the population smaller, or allow more with TAUT_JAVA_OPTS=-Xmx8g.");
    } else {
      err.println("Taut met an error of its own: " + cause);
    }
    return BAD_INPUT;
  }
}
