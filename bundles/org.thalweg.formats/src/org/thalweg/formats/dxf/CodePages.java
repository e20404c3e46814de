package org.thalweg.formats.dxf;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thalweg.model.files.TextFile;

/** The text of drawings from before AutoCAD 2007, which brought UTF-8. */
final class CodePages {
  private static final Pattern ESCAPE =
      Pattern.compile("(?i)\\\\(?:U\\+|M\\+([1-5]))(\\p{XDigit}{4})");

  /** The code pages that the digit of an M+ escape stands for, from 1. */
  private static final List<String> ASIAN =
      List.of("ANSI_932", "ANSI_950", "ANSI_949", "ANSI_1361", "ANSI_936");

  private CodePages() {}

  /** The charset of a value of $DWGCODEPAGE, such as ANSI_1251, DOS850 or ISO8859-2. */
  static Charset named(String page) {
    String name = page.toUpperCase(Locale.ROOT).replace("MACINTOSH", "MACROMAN");
    String number = name.replaceFirst("^(ANSI_|DOS)", "");
    return Stream.of("windows-" + number, "ms" + number, "cp" + number, name)
        .filter(charset -> charset.matches("[A-Za-z][\\w-]*") && !charset.matches("UTF.*|ASCII"))
        .filter(Charset::isSupported)
        .findFirst()
        .map(Charset::forName)
        .orElse(TextFile.WESTERN);
  }

  /** A character outside the code page is written as its number, in Unicode or in another page. */
  static String unescape(String text) {
    return text.indexOf('\\') < 0
        ? text
        : ESCAPE.matcher(text).replaceAll(escape -> Matcher.quoteReplacement(character(escape)));
  }

  private static String character(MatchResult escape) {
    int number = Integer.parseInt(escape.group(2), 16);
    String page = escape.group(1);
    if (page == null) {
      return Character.toString(number);
    }
    byte[] bytes = {(byte) (number >> Byte.SIZE), (byte) number};
    return new String(bytes, named(ASIAN.get(Integer.parseInt(page) - 1)));
  }
}
