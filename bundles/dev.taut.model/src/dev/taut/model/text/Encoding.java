package dev.taut.model.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** How a file's text is stored, so that it can be saved the same way. */
public record Encoding(Charset charset, boolean hasByteOrderMark) {
  public static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, false);

  /** The most that a problem, a study or a template may have. */
  public static final int MAX_MEGABYTES = 16;

  private static final String MARK = "\uFEFF";
  private static final int SAMPLE_BYTES = 4096;

  /** The mark of UTF-32LE begins with that of UTF-16LE, so it is tried first. */
  private static final List<Encoding> SELF_EVIDENT =
      List.of(
          new Encoding(StandardCharsets.UTF_8, true),
          new Encoding(Charset.forName("UTF-32LE"), true),
          new Encoding(Charset.forName("UTF-32BE"), true),
          new Encoding(StandardCharsets.UTF_16LE, true),
          new Encoding(StandardCharsets.UTF_16BE, true),
          new Encoding(StandardCharsets.UTF_16LE, false),
          new Encoding(StandardCharsets.UTF_16BE, false));

  private static final Encoding WINDOWS = new Encoding(Charset.forName("windows-1252"), false);

  /** Returns the first encoding that the bytes suggest, and that decodes them without loss. */
  public static Encoding of(byte[] bytes) {
    return Stream.concat(suggestedBy(bytes), Stream.of(UTF_8, WINDOWS))
        .filter(candidate -> candidate.decodes(bytes))
        .findFirst()
        .orElse(new Encoding(StandardCharsets.ISO_8859_1, false));
  }

  public static String textOf(byte[] bytes) {
    return of(bytes).decode(bytes);
  }

  /** Opens a file of any size. It is taken for UTF-8, unless its first bytes say otherwise. */
  public static Reader open(Path file) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    try {
      in.mark(SAMPLE_BYTES);
      Encoding encoding = suggestedBy(in.readNBytes(SAMPLE_BYTES)).findFirst().orElse(UTF_8);
      in.reset();
      in.skipNBytes(encoding.mark().length);
      return new InputStreamReader(in, encoding.charset);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  public String decode(byte[] bytes) {
    String text = new String(bytes, charset);
    // Java's decoders for UTF-32 drop the mark themselves.
    return hasByteOrderMark && mark().length < 4 ? text.substring(1) : text;
  }

  public byte[] encode(String text) {
    Encoding fit = fitFor(text);
    return (fit.hasByteOrderMark ? MARK + text : text).getBytes(fit.charset);
  }

  /** Returns this, or UTF-8 for a text that has outgrown its code page. */
  public Encoding fitFor(String text) {
    return charset.name().startsWith("UTF") || charset.newEncoder().canEncode(text) ? this : UTF_8;
  }

  private static Stream<Encoding> suggestedBy(byte[] bytes) {
    return SELF_EVIDENT.stream()
        .filter(each -> each.hasByteOrderMark ? each.marks(bytes) : each.isMostlyAscii(bytes));
  }

  private byte[] mark() {
    return hasByteOrderMark ? MARK.getBytes(charset) : new byte[0];
  }

  private boolean marks(byte[] bytes) {
    byte[] mark = mark();
    return bytes.length >= mark.length
        && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
  }

  /** Read as UTF-16, no other text has any ASCII in it, since it has no zero bytes. */
  private boolean isMostlyAscii(byte[] bytes) {
    String sample = new String(bytes, 0, Math.min(bytes.length, SAMPLE_BYTES), charset);
    long ascii = sample.chars().filter(c -> c >= '\t' && c <= '~').count();
    return sample.indexOf('\0') < 0 && 3 * ascii > sample.length();
  }

  private boolean decodes(byte[] bytes) {
    try {
      charset.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
