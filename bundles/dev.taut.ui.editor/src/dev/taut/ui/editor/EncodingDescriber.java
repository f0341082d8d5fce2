package dev.taut.ui.editor;

import dev.taut.model.text.Encoding;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Has Eclipse decode a problem as the command line does, so that saving spoils no character. */
@NonNullByDefault({})
public final class EncodingDescriber implements ITextContentDescriber {
  @Override
  public int describe(InputStream contents, IContentDescription description) throws IOException {
    if (description != null) {
      Encoding encoding = Encoding.of(contents.readAllBytes());
      if (encoding.hasByteOrderMark()) {
        description.setProperty(IContentDescription.BYTE_ORDER_MARK, markOf(encoding));
      } else {
        description.setProperty(IContentDescription.CHARSET, encoding.charset().name());
      }
    }
    return INDETERMINATE;
  }

  @Override
  public int describe(Reader contents, IContentDescription description) {
    return INDETERMINATE;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }

  private static byte[] markOf(Encoding encoding) {
    if (encoding.charset().equals(StandardCharsets.UTF_8)) {
      return IContentDescription.BOM_UTF_8;
    }
    return encoding.charset().equals(StandardCharsets.UTF_16LE)
        ? IContentDescription.BOM_UTF_16LE
        : IContentDescription.BOM_UTF_16BE;
  }
}
