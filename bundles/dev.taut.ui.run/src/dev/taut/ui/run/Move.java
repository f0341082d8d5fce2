package dev.taut.ui.run;

import dev.taut.engine.BadInput;
import dev.taut.engine.study.Journal;
import dev.taut.ui.Failures;
import dev.taut.ui.Ids;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;

/** A problem or a study that was renamed or moved in the workspace. */
record Move(Path from, Path to) {
  static Optional<Move> of(IResourceDelta delta) {
    IResource file = delta.getResource();
    if ((delta.getFlags() & IResourceDelta.MOVED_FROM) == 0
        || Stream.of(Ids.PROBLEM_SUFFIX, Ids.STUDY_SUFFIX).noneMatch(file.getName()::endsWith)) {
      return Optional.empty();
    }
    return Places.of(file.getWorkspace().getRoot().getFile(delta.getMovedFromPath()))
        .flatMap(from -> Places.of(file).map(to -> new Move(from, to)));
  }

  boolean isOfStudy() {
    return to.toString().endsWith(Ids.STUDY_SUFFIX);
  }

  /** A journal is found by its study's name. It stays if it would take the place of another. */
  void takeJournalAlong() {
    Path journal = Journal.placeOf(from);
    if (Files.exists(journal) && !Files.exists(Journal.placeOf(to))) {
      try {
        Files.move(journal, Journal.beside(to));
      } catch (IOException | BadInput e) {
        Failures.show("Cannot move the runs of " + to.getFileName() + " along with it.", e);
      }
    }
  }
}
