package dev.taut.ui.editor.files;

import dev.taut.model.text.Encoding;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;

/** Has Eclipse decode a file as the command line does, and save it the way it found it. */
@NonNullByDefault({})
public final class EncodingDescriber implements ITextContentDescriber {
  private static final int MAX_BYTES = Encoding.MAX_MEGABYTES << 20;

  /**
   * To choose the encoding for saving, Eclipse shows a describer the text but not the file. Its
   * other way, a setting for the file, would be written into the project and outlive a re-saving.
   */
  private static final ThreadLocal<Encoding> BEING_SAVED = new ThreadLocal<>();

  /** Runs a save in the file's present encoding, or in UTF-8 if that cannot hold the text. */
  public static void saving(IEditorInput input, String text, Runnable save) {
    URI place = input instanceof IURIEditorInput file ? file.getURI() : null;
    BEING_SAVED.set(encodingOf(place).fitFor(text));
    try {
      save.run();
    } finally {
      BEING_SAVED.remove();
    }
  }

  @Override
  public int describe(InputStream contents, IContentDescription description) throws IOException {
    if (description != null) {
      Encoding encoding = encodingOf(contents);
      if (encoding.equals(new Encoding(StandardCharsets.UTF_8, true))) {
        description.setProperty(IContentDescription.BYTE_ORDER_MARK, IContentDescription.BOM_UTF_8);
      }
      description.setProperty(IContentDescription.CHARSET, nameOf(encoding));
    }
    return INDETERMINATE;
  }

  @Override
  public int describe(Reader contents, IContentDescription description) {
    Encoding encoding = BEING_SAVED.get();
    if (description != null && encoding != null) {
      description.setProperty(IContentDescription.CHARSET, nameOf(encoding));
    }
    return INDETERMINATE;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }

  /** Gives UTF-8 for a file that cannot be read, or that is larger than any template. */
  static Encoding encodingOf(URI file) {
    if (file != null && "file".equals(file.getScheme())) {
      try (InputStream contents = Files.newInputStream(Path.of(file))) {
        return Files.size(Path.of(file)) > MAX_BYTES ? Encoding.UTF_8 : encodingOf(contents);
      } catch (IOException | IllegalArgumentException expected) {
        // The file has gone, and is written afresh.
      }
    }
    return Encoding.UTF_8;
  }

  private static Encoding encodingOf(InputStream contents) throws IOException {
    return Encoding.of(contents.readNBytes(MAX_BYTES));
  }

  /** Eclipse keeps the mark of UTF-8. For the others, Java has charsets that read and write it. */
  static String nameOf(Encoding encoding) {
    String name = encoding.charset().name();
    if (!encoding.hasByteOrderMark() || name.equals("UTF-8")) {
      return name;
    }
    return name.equals("UTF-16BE") ? "UTF-16" : "x-" + name + "-BOM";
  }
}
