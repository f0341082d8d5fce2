package dev.taut.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CloneTest {
  /** The files as they are now, so that the test needs neither a commit nor a repository. */
  private static final String CLONE =
      """
      set -eu
      unset GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE
      git init --quiet --bare origin.git
      git --git-dir=origin.git --work-tree="$1" add --all
      git --git-dir=origin.git --work-tree="$1" -c user.name=Test -c user.email=test@example.org \\
        -c commit.gpgSign=false commit --quiet --message=All
      git clone --quiet "file://$PWD/origin.git" "my clone"
      """;

  @TempDir Path home;

  @Test
  void aCloneBuildsItselfSolvesAndOpensAFolderAndStaysClean() throws Exception {
    Command clone = Command.run(home, "sh", "-c", CLONE, "sh", Command.ROOT);
    assertEquals(0, clone.status(), clone.err());
    User user = new User(home, home.resolve("my clone"));

    Newcomer.solves(user);
    Newcomer.opensAFolder(user);

    assertEquals("", Command.run(home, "git", "-C", user.install(), "status", "--porcelain").out());
  }
}
