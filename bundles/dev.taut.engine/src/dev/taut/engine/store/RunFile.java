package dev.taut.engine.store;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.taut.engine.BadInput;
import dev.taut.engine.TextFiles;
import dev.taut.engine.result.Json;
import dev.taut.model.text.Encoding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Saves and opens results. */
public final class RunFile {
  static final String FORMAT = "tautrun";
  static final int VERSION = 1;

  private static final Pattern PLACE = Pattern.compile("line (\\d+) column (\\d+)");

  private RunFile() {}

  public static void write(Path file, StoredRun run) throws BadInput {
    TextFiles.write(file, Json.indented(RunWriter.write(run)));
  }

  /** Reads a file, and leaves it as it is. */
  public static StoredRun read(Path file) throws BadInput {
    try {
      Field root = new Field("", JsonParser.parseString(Encoding.textOf(Files.readAllBytes(file))));
      if (!root.has("format") || !root.get("format").text().equals(FORMAT)) {
        throw new BadInput(file + ": this is not a result of Taut.");
      }
      long version = root.get("version").whole();
      if (version > VERSION) {
        throw new BadInput(
            file
                + ": this result has format version "
                + version
                + ", from a newer Taut. This one reads up to version "
                + VERSION
                + ". Update Taut to open it.");
      }
      return RunReader.read(root);
    } catch (IOException e) {
      throw BadInput.of("read", file, e);
    } catch (JsonParseException e) {
      Matcher place = PLACE.matcher(String.valueOf(e.getMessage()));
      throw new BadInput(
          file
              + (place.find() ? ":" + place.group(1) + ":" + place.group(2) : "")
              + ": this result is damaged. It is cut short, or holds something that is not JSON, such as a Git conflict marker.");
    } catch (Field.Damaged e) {
      throw new BadInput(file + ": this result is damaged: " + e.getMessage() + ".");
    }
  }
}
