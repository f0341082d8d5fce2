package dev.taut.model.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** How a file's text is stored, so that it can be saved the same way. */
public record Encoding(Charset charset, boolean hasByteOrderMark) {
  public static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, false);

  private static final String MARK = "\uFEFF";

  /** The first of these that decodes a file without loss is taken for its encoding. */
  private static final List<Encoding> CANDIDATES =
      List.of(
          new Encoding(StandardCharsets.UTF_8, true),
          new Encoding(StandardCharsets.UTF_16LE, true),
          new Encoding(StandardCharsets.UTF_16BE, true),
          UTF_8,
          new Encoding(Charset.forName("windows-1252"), false));

  public static Encoding of(byte[] bytes) {
    return CANDIDATES.stream()
        .filter(candidate -> candidate.fits(bytes))
        .findFirst()
        .orElse(new Encoding(StandardCharsets.ISO_8859_1, false));
  }

  public static String textOf(byte[] bytes) {
    return of(bytes).decode(bytes);
  }

  public String decode(byte[] bytes) {
    return new String(bytes, charset).substring(hasByteOrderMark ? 1 : 0);
  }

  /** Falls back to UTF-8 for a text that has outgrown its code page. */
  public byte[] encode(String text) {
    String whole = hasByteOrderMark ? MARK + text : text;
    return whole.getBytes(charset.newEncoder().canEncode(whole) ? charset : StandardCharsets.UTF_8);
  }

  private boolean fits(byte[] bytes) {
    byte[] mark = hasByteOrderMark ? MARK.getBytes(charset) : new byte[0];
    if (bytes.length < mark.length || !Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
      return false;
    }
    try {
      charset.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
