package org.thalweg.model.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Decodes text as people save it: UTF-8, UTF-16 or UTF-32, marked or not, or a legacy code page.
 */
public final class TextFile {
  /** What a file that is not Unicode is read as, unless it names its code page. */
  public static final Charset WESTERN = Charset.forName("windows-1252");

  private static final int HEAD_BYTES = 16_384;
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private TextFile() {}

  /** Opens a file after any byte-order mark. */
  public static BufferedReader open(Path file, Charset legacy) throws IOException {
    Charset charset = charset(file, legacy);
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset));
    reader.mark(1);
    if (reader.read() != BYTE_ORDER_MARK) {
      reader.reset();
    }
    return reader;
  }

  /** The first few thousand characters, good for finding ASCII words. */
  public static String head(Path file) throws IOException {
    return head(headBytes(file));
  }

  /** The same, from the first bytes of a file. */
  public static String head(byte[] bytes) {
    String head = new String(bytes, wideCharset(bytes).orElse(StandardCharsets.UTF_8));
    return head.indexOf(BYTE_ORDER_MARK) == 0 ? head.substring(1) : head;
  }

  private static Charset charset(Path file, Charset legacy) throws IOException {
    Optional<Charset> wide = wideCharset(headBytes(file));
    if (wide.isPresent()) {
      return wide.get();
    }
    try (Reader strict = Files.newBufferedReader(file);
        Writer nowhere = Writer.nullWriter()) {
      if (strict.read() != BYTE_ORDER_MARK) {
        strict.transferTo(nowhere);
      }
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException notUtf8) {
      return legacy;
    }
  }

  private static byte[] headBytes(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(HEAD_BYTES);
    }
  }

  /** Each of our formats starts with ASCII, so without a mark the zero bytes show the encoding. */
  private static Optional<Charset> wideCharset(byte[] head) {
    if (head.length < Integer.BYTES) {
      return Optional.empty();
    }
    int first = ByteBuffer.wrap(head).getInt();
    if (first == 0xFFFE0000 || (first & 0x00FFFFFF) == 0) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (first >>> 16 == 0) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (first >>> 16 == 0xFFFE || (first & 0x00FF00FF) == 0) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if (first >>> 16 == 0xFEFF || (first & 0xFF00FF00) == 0) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return Optional.empty();
  }
}
