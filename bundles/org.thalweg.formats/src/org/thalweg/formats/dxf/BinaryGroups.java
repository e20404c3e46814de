package org.thalweg.formats.dxf;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.thalweg.formats.text.Lines;
import org.thalweg.formats.text.Numbers;
import org.thalweg.model.files.TextFile;
import org.thalweg.model.io.InputException;

/** The groups of a binary DXF file, in which a group's code tells how its value is stored. */
final class BinaryGroups implements Groups {
  static final String SENTINEL = "AutoCAD Binary DXF";

  private enum Storage {
    TEXT,
    REAL,
    BYTE,
    SHORT,
    INT,
    LONG,
    CHUNK
  }

  private static final int SENTINEL_BYTES = 22;
  private static final int LONGEST_TEXT = 1_000_000;
  private static final int WIDE_CODE_FOLLOWS = 255;
  private static final int LAST_CODE = 1071;
  private static final String FIRST_UNICODE_VERSION = "AC1021";
  private static final Storage[] STORAGE = new Storage[LAST_CODE + 1];

  static {
    Arrays.fill(STORAGE, Storage.TEXT);
    store(Storage.REAL, 10, 59, 110, 149, 210, 239, 460, 469, 1010, 1059);
    store(Storage.BYTE, 290, 299);
    store(Storage.SHORT, 60, 79, 170, 179, 270, 289, 370, 389, 400, 409, 1060, 1070);
    store(Storage.INT, 90, 99, 420, 429, 440, 459, 1071, 1071);
    store(Storage.LONG, 160, 169);
    store(Storage.CHUNK, 310, 319, 1004, 1004);
  }

  private final Path file;
  private final InputStream in;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  /** Up to R12 a code takes one byte, and since then two. */
  private final boolean narrowCodes;

  private Charset charset = TextFile.WESTERN;
  private boolean unicode;
  private int offset = SENTINEL_BYTES;
  private int place;
  private int code;
  private String text = "";
  private double number;

  BinaryGroups(Path file) throws IOException {
    this.file = file;
    in = new BufferedInputStream(Files.newInputStream(file));
    in.readNBytes(SENTINEL_BYTES);
    in.mark(2);
    narrowCodes = in.read() != 0 || in.read() != 0;
    in.reset();
  }

  private static void store(Storage storage, int... ranges) {
    for (int i = 0; i < ranges.length; i += 2) {
      Arrays.fill(STORAGE, ranges[i], ranges[i + 1] + 1, storage);
    }
  }

  @Override
  public boolean next() throws IOException, InputException {
    place = offset;
    String variable = code == Entity.VARIABLE ? text : "";
    try {
      code = (int) read(narrowCodes ? 1 : 2);
      if (narrowCodes && code == WIDE_CODE_FOLLOWS) {
        code = (int) read(2);
      }
      if (code > LAST_CODE) {
        throw fault(place, code + " stands where a DXF group code should be." + DAMAGED);
      }
      readValue();
    } catch (EOFException end) {
      return false;
    }
    if (variable.equals("$ACADVER") && text.compareTo(FIRST_UNICODE_VERSION) >= 0) {
      unicode = true;
    } else if (variable.equals("$DWGCODEPAGE")) {
      charset = CodePages.named(text);
    }
    return true;
  }

  private void readValue() throws IOException, InputException {
    text = "";
    number = Double.NaN;
    switch (STORAGE[code]) {
      case REAL -> number = Double.longBitsToDouble(read(Long.BYTES));
      case BYTE -> number = read(1);
      case SHORT -> number = (short) read(Short.BYTES);
      case INT -> number = (int) read(Integer.BYTES);
      case LONG -> number = read(Long.BYTES);
      case CHUNK -> offset = in.readNBytes((int) read(1)).length + offset;
      case TEXT -> text = readText();
    }
  }

  private String readText() throws IOException, InputException {
    bytes.reset();
    for (int next = (int) read(1); next != 0; next = (int) read(1)) {
      bytes.write(next);
      if (bytes.size() > LONGEST_TEXT) {
        throw fault(place, "a text has no end." + DAMAGED);
      }
    }
    return bytes.toString(unicode ? StandardCharsets.UTF_8 : charset).strip();
  }

  /** An unsigned number, lowest byte first. */
  private long read(int count) throws IOException {
    long value = 0;
    for (int i = 0; i < count; i++) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException();
      }
      value |= (long) next << Byte.SIZE * i;
    }
    offset += count;
    return value;
  }

  @Override
  public int code() {
    return code;
  }

  @Override
  public String text() {
    return Double.isNaN(number) ? text : Numbers.brief(number, 12);
  }

  @Override
  public double number() throws InputException {
    if (!(Math.abs(number) <= Lines.LARGEST_COORDINATE)) {
      throw fault(place, number + " cannot be a coordinate." + DAMAGED);
    }
    return number;
  }

  @Override
  public int place() {
    return place;
  }

  @Override
  public InputException fault(int at, String causeAndRemedy) {
    return new InputException(file + ": byte " + at + ": " + causeAndRemedy);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
