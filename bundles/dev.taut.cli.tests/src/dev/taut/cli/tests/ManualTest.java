package dev.taut.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the links of the README and docs in working order. */
class ManualTest {
  private static final Pattern CODE = Pattern.compile("(?s)```.*?```|`[^`\\n]*`");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  @Test
  void everyLinkLeadsToAFileAndToItsHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      for (MatchResult link : linksIn(page)) {
        Path target = targetOf(link, page);
        if (!Files.exists(target)
            || !link.group(2).isEmpty() && !anchorsIn(target).contains(link.group(2))) {
          broken.add(page.getFileName() + ": " + link.group());
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  @Test
  void everyPageIsLinkedFromAnIndex() throws IOException {
    List<Path> unlisted = new ArrayList<>(pages());
    for (Path index :
        List.of(Shell.ROOT.resolve("README.md"), Shell.ROOT.resolve("docs/methods/README.md"))) {
      linksIn(index).forEach(link -> unlisted.remove(targetOf(link, index)));
    }
    assertEquals(List.of(Shell.ROOT.resolve("README.md").normalize()), unlisted);
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(Shell.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of("README.md", "examples/README.md").map(Shell.ROOT::resolve), docs)
          .filter(file -> file.toString().endsWith(".md"))
          .map(Path::normalize)
          .toList();
    }
  }

  private static List<MatchResult> linksIn(Path page) throws IOException {
    return LINK.matcher(CODE.matcher(Files.readString(page)).replaceAll("")).results().toList();
  }

  private static Path targetOf(MatchResult link, Path page) {
    return link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)).normalize();
  }

  /** Spells the headings as GitHub does in its anchors. */
  private static List<String> anchorsIn(Path page) throws IOException {
    return HEADING
        .matcher(Files.readString(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(words -> words.replaceAll("[^\\p{L}\\d _-]", "").replace(' ', '-'))
        .toList();
  }
}
