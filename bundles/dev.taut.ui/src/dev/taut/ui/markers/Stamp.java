package dev.taut.ui.markers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Optional;

/**
 * How a file stood on the disk when it was read. A study may name files that no project holds, so
 * the workspace's own stamps do not suffice.
 */
record Stamp(Path file, Optional<Version> version) {
  record Version(FileTime modified, long size) {}

  static Stamp of(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return new Stamp(
          file, Optional.of(new Version(attributes.lastModifiedTime(), attributes.size())));
    } catch (IOException missing) {
      return new Stamp(file, Optional.empty());
    }
  }

  boolean holds() {
    return equals(of(file));
  }
}
