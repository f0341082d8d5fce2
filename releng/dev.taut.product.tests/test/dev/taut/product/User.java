package dev.taut.product;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Someone with a home folder, a folder in $TAUT_DROPINS, and an install of Taut. */
record User(Path home, Path install) {
  User(Path home) {
    this(home, Command.ROOT.resolve(Command.PRODUCT));
  }

  /** Returns this user with an install of their own, which is also how an update comes. */
  User installing(String folder) throws Exception {
    Command.run(home, "cp", "-r", Command.ROOT.resolve(Command.PRODUCT), folder);
    return new User(home, home.resolve(folder));
  }

  /** Its name has what a list of bundles in a Java property could not take. */
  Path dropins() throws Exception {
    return Files.createDirectories(home.resolve("my plug-ins, #1 @work"));
  }

  Path ownDropins() {
    return home.resolve("data/dropins");
  }

  Command taut(Object... arguments) throws Exception {
    return Command.run(home, wordsFor(arguments));
  }

  /** Its output goes to a folder of its own, so that other commands can run meanwhile. */
  Command start(Object... arguments) throws Exception {
    return Command.start(Files.createTempDirectory(home, "output"), wordsFor(arguments));
  }

  private Object[] wordsFor(Object... arguments) throws Exception {
    List<Object> words =
        new ArrayList<>(
            List.of(
                "env",
                "TAUT_STATE=" + home.resolve("state"),
                "TAUT_HOME=" + home.resolve("data"),
                "TAUT_DROPINS=" + dropins(),
                install.resolve("taut")));
    words.addAll(List.of(arguments));
    return words.toArray();
  }

  JsonObject list() throws Exception {
    Command list = taut("list", "--json");
    if (list.status() != 0) {
      throw new AssertionError(list.err());
    }
    return JsonParser.parseString(list.out()).getAsJsonObject();
  }

  /** Returns the origin of each handler that is not built in, by its id. */
  Map<String, String> addedHandlers() throws Exception {
    return list().getAsJsonArray("handlers").asList().stream()
        .map(each -> each.getAsJsonObject())
        .filter(each -> !each.get("origin").getAsString().equals("builtin"))
        .collect(
            Collectors.toMap(
                each -> each.get("id").getAsString(), each -> each.get("origin").getAsString()));
  }
}
