package org.thalweg.formats.shapefile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.thalweg.model.files.TextFile;
import org.thalweg.model.io.InputException;

/** Reads the rows of a .dbf file in turn. */
final class AttributeTable {
  private static final int BLOCK = 32;
  private static final int NAME_BYTES = 11;
  private static final int END_OF_FIELDS = 0x0D;
  private static final Pattern PADDING = Pattern.compile("^\\*+$|\\.0*$|(?<=\\.\\d{0,30}[1-9])0+$");

  private record Column(int offset, int length, boolean numeric) {}

  private final Members members;
  private final InputStream in;
  private final Optional<Charset> charset;
  private final List<String> names = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private final long rows;
  private final int rowBytes;
  private int row;
  private boolean guessed;

  /** Reads the header. A character set that is stated overrules the header's own. */
  AttributeTable(Members members, InputStream in, Optional<Charset> stated)
      throws IOException, InputException {
    this.members = members;
    this.in = in;
    ByteBuffer header = ByteBuffer.wrap(next(BLOCK, "its header")).order(ByteOrder.LITTLE_ENDIAN);
    rows = Integer.toUnsignedLong(header.getInt(4));
    rowBytes = Short.toUnsignedInt(header.getShort(10));
    charset = stated.or(() -> CodePage.ofLanguage(Byte.toUnsignedInt(header.get(29))));
    byte[] fields =
        next(Math.max(0, Short.toUnsignedInt(header.getShort(8)) - BLOCK), "its header");
    int offset = 1;
    for (int at = 0; at + BLOCK <= fields.length && fields[at] != END_OF_FIELDS; at += BLOCK) {
      char type = (char) fields[at + NAME_BYTES];
      int length = Byte.toUnsignedInt(fields[at + 16]);
      names.add(text(fields, at, NAME_BYTES));
      columns.add(new Column(offset, length, type == 'N' || type == 'F'));
      offset += length;
    }
    if (offset > rowBytes) {
      throw members.damaged("dbf", "its fields are wider than its rows");
    }
  }

  List<String> names() {
    return names;
  }

  long rows() {
    return rows;
  }

  /** Whether some text was neither UTF-8 nor in a stated code page. */
  boolean hasGuessed() {
    return guessed;
  }

  /** The values of the next row; empty if it is marked as deleted. */
  Optional<List<String>> nextRow() throws IOException, InputException {
    byte[] bytes = next(rowBytes, "row " + ++row);
    if (bytes[0] == '*') {
      return Optional.empty();
    }
    List<String> values = new ArrayList<>(columns.size());
    for (Column column : columns) {
      String value = text(bytes, column.offset(), column.length());
      values.add(column.numeric() ? number(value) : value);
    }
    return Optional.of(values);
  }

  /** Numbers are padded with zeros, and an absent one is written as stars. */
  private static String number(String text) {
    return PADDING.matcher(text.replace(',', '.')).replaceFirst("");
  }

  private String text(byte[] bytes, int offset, int room) {
    int length = 0;
    boolean ascii = true;
    for (int i = 0; i < room && bytes[offset + i] != 0; i++) {
      length = bytes[offset + i] == ' ' ? length : i + 1;
      ascii &= bytes[offset + i] > 0;
    }
    if (length == 0) {
      return "";
    }
    if (ascii || charset.isPresent()) {
      return new String(bytes, offset, length, charset.orElse(StandardCharsets.US_ASCII)).strip();
    }
    try {
      ByteBuffer raw = ByteBuffer.wrap(bytes, offset, length);
      return StandardCharsets.UTF_8.newDecoder().decode(raw).toString().strip();
    } catch (CharacterCodingException notUtf8) {
      guessed = true;
      return new String(bytes, offset, length, TextFile.WESTERN).strip();
    }
  }

  private byte[] next(int count, String part) throws IOException, InputException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw members.damaged("dbf", "ends within " + part + ", as if it was cut short");
    }
    return bytes;
  }
}
