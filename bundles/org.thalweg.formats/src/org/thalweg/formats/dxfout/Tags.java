package org.thalweg.formats.dxfout;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.formats.text.Numbers;

/** The text of a DXF file: pairs of a group code and a value, and the handles of its objects. */
final class Tags {
  /** The owner of what nothing owns. */
  static final String NO_OWNER = "0";

  static final String CODE_PAGE = "ANSI_1252";

  private static final Charset CHARSET = Charset.forName("windows-1252");
  private static final int LONGEST_VALUE = 255;
  private static final int DECIMALS = 8;

  private final StringBuilder text = new StringBuilder();
  private final CharsetEncoder encoder = CHARSET.newEncoder();
  private final Handles handles;

  /** Numbers the objects of one file, whose parts may be written out of order. */
  static final class Handles {
    private int last;
  }

  Tags(Handles handles) {
    this.handles = handles;
  }

  /** A value of our own, which needs no escaping. */
  Tags add(int code, String value) {
    text.append(code < 10 ? "  " : code < 100 ? " " : "").append(code).append("\r\n");
    text.append(value).append("\r\n");
    return this;
  }

  Tags add(int code, int value) {
    return add(code, Integer.toString(value));
  }

  Tags real(int code, double value) {
    return add(code, Numbers.brief(value, DECIMALS));
  }

  /** A point without its height. */
  Tags flat(int code, Coordinate at) {
    return real(code, at.x).real(code + 10, at.y);
  }

  /** A point, at height 0 if it has none. */
  Tags point(int code, Coordinate at) {
    return flat(code, at).real(code + 20, Double.isNaN(at.getZ()) ? 0 : at.getZ());
  }

  /** Any text, so that CAD shows it as it is: no line break, and none of its control sequences. */
  Tags words(int code, String words) {
    StringBuilder value = new StringBuilder();
    for (int i = 0;
        i < words.length() && value.length() < LONGEST_VALUE - "\\U+0000".length();
        i++) {
      value.append(escaped(words, i));
    }
    return add(code, value.toString());
  }

  String nextHandle() {
    return Integer.toHexString(++handles.last).toUpperCase(Locale.ROOT);
  }

  /** Starts an object. */
  Tags object(String type, String handle, String owner) {
    return add(0, type).add(type.equals("DIMSTYLE") ? 105 : 5, handle).add(330, owner);
  }

  Tags section(String name) {
    return add(0, "SECTION").add(2, name);
  }

  void endSection() {
    add(0, "ENDSEC");
  }

  byte[] bytes() {
    return text.toString().getBytes(CHARSET);
  }

  private String escaped(String words, int index) {
    char letter = words.charAt(index);
    if (Character.isISOControl(letter) || letter == '\u2028' || letter == '\u2029') {
      return " ";
    }
    if (letter == '%' && (words.startsWith("%%", index) || words.startsWith("%%", index - 1))) {
      return "%%%";
    }
    if (letter == '^') {
      return "^ ";
    }
    boolean startsEscape = letter == '\\' && words.startsWith("+", index + 2);
    return startsEscape || !encoder.canEncode(letter)
        ? String.format(Locale.ROOT, "\\U+%04X", (int) letter)
        : String.valueOf(letter);
  }
}
