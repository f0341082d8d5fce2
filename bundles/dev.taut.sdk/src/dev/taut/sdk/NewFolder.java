package dev.taut.sdk;

import dev.taut.engine.BadInput;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.stream.Stream;

/** A folder that holds nothing yet, and that gets all of its files or none. */
final class NewFolder {
  private final Path folder;
  private final Deque<Path> made = new ArrayDeque<>();

  private NewFolder(Path folder) {
    this.folder = folder;
  }

  static NewFolder at(Path folder) throws BadInput {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> entries = Files.list(folder)) {
        if (entries.findAny().isPresent()) {
          throw new BadInput(folder + " is not empty. Name a new or an empty folder.");
        }
      } catch (IOException e) {
        throw new BadInput(folder + ": cannot see whether it is empty. Check its permissions.");
      }
    } else if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      throw new BadInput(folder + " is a file. Name a new or an empty folder.");
    }
    return new NewFolder(folder);
  }

  void fill(Map<String, byte[]> files) throws BadInput {
    for (Map.Entry<String, byte[]> entry : files.entrySet()) {
      Path file = folder.resolve(entry.getKey());
      try {
        makeParentOf(file);
        made.push(Files.createFile(file));
        Files.write(file, entry.getValue());
      } catch (IOException e) {
        made.forEach(path -> path.toFile().delete());
        throw e instanceof FileAlreadyExistsException inTheWay
            ? new BadInput(
                folder + ": cannot create it: the file " + inTheWay.getFile() + " is in the way.")
            : BadInput.of("write", file, e);
      }
    }
  }

  private void makeParentOf(Path path) throws IOException {
    Path parent = path.getParent();
    if (parent != null && !Files.isDirectory(parent)) {
      makeParentOf(parent);
      made.push(Files.createDirectory(parent));
    }
  }
}
