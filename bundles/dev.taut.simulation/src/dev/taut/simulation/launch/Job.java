package dev.taut.simulation.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** One start of a program. Its folder tells it from all others, also after a crash. */
public interface Job {
  /** Where a program's standard output goes, in its folder. */
  String STDOUT = "taut-stdout.txt";

  String STDERR = "taut-stderr.txt";

  /** The two together may grow to this, and then the program is ended. */
  long MOST_PRINTED_BYTES = 256L << 20;

  /** Returns the absolute folder to run in. */
  Path folder();

  /** Returns the program, as an absolute path or a name on the PATH, and its arguments. */
  List<String> command();

  Optional<Path> stdin();

  Duration timeout();

  /** Makes the folder afresh, with the input files. A launcher calls this before each start. */
  void prepare() throws IOException;
}
