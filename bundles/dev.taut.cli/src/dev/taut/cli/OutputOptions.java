package dev.taut.cli;

import dev.taut.engine.BadInput;
import dev.taut.engine.TextFiles;
import dev.taut.engine.problem.ProblemFile;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** Where a command that translates a file puts the result. */
final class OutputOptions {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The file to write, or - to print it. Default: beside the original.")
  private @Nullable Path out;

  @Option(names = "--force", description = "Replaces a file that is already there.")
  private boolean force;

  /** Returns the file to write, and nothing for standard output. */
  Optional<Path> fileFor(Path original, String suffix) {
    Path file = out;
    if (file == null) {
      return Optional.of(original.resolveSibling(ProblemFile.stemOf(original) + suffix));
    }
    return file.toString().equals("-") ? Optional.empty() : Optional.of(file);
  }

  /** Writes no file unless all may be written. */
  void write(Map<Path, String> files, Terminal terminal) throws BadInput {
    for (Path file : files.keySet()) {
      TextFiles.requireWritable(file);
      if (!force && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        throw new BadInput(
            file + ": the file is already there. Give --force to replace it, or another --out.");
      }
    }
    for (Map.Entry<Path, String> each : files.entrySet()) {
      TextFiles.write(each.getKey(), each.getValue());
      terminal.err().println("Wrote " + each.getKey());
    }
  }
}
