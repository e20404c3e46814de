package org.thalweg.formats.shapefile;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The character set of an attribute table, from its .cpg file or the language byte in its header.
 */
final class CodePage {
  private static final Map<Integer, Integer> LANGUAGES = new HashMap<>();

  static {
    // 87 is absent: it means the writer's own code page, and is written over UTF-8 too.
    languages(437, 1, 11, 13, 15, 17, 21, 24, 25, 27);
    languages(850, 2, 10, 14, 16, 18, 20, 22, 26, 29, 37, 55);
    languages(852, 31, 34, 35, 64, 100, 135);
    languages(737, 106, 134);
    languages(857, 107, 136);
    languages(860, 36);
    languages(861, 103);
    languages(863, 28, 108);
    languages(865, 8, 23, 102);
    languages(866, 38, 101);
    languages(874, 80, 124);
    languages(932, 19, 123);
    languages(936, 77, 122);
    languages(949, 78, 121);
    languages(950, 79, 120);
    languages(1250, 200);
    languages(1251, 201);
    languages(1252, 3, 88, 89);
    languages(1253, 203);
    languages(1254, 202);
    languages(1255, 125);
    languages(1256, 126);
    languages(1257, 204);
  }

  private CodePage() {}

  static Optional<Charset> ofLanguage(int language) {
    return Optional.ofNullable(LANGUAGES.get(language)).flatMap(page -> named(page.toString()));
  }

  /** Takes the forms that .cpg files have: UTF-8, 1252, ANSI 1251, 88591, Big5 and the like. */
  static Optional<Charset> named(String text) {
    String name = text.strip().toUpperCase(Locale.ROOT).replaceFirst("^(ANSI|OEM|CP)[ _-]?", "");
    if (name.startsWith("LDID/") && name.matches(".{5}\\d{1,3}")) {
      return ofLanguage(Integer.parseInt(name.substring("LDID/".length())));
    }
    String known =
        name.replaceFirst("^(65001|UTF ?8)$", "UTF-8")
            .replaceFirst("^(ISO.?)?8859.?(?=\\d)", "ISO-8859-");
    return Stream.of("windows-" + known, "ms" + known, "cp" + known, known)
        .filter(each -> each.matches("[A-Za-z0-9][\\w.:-]*") && Charset.isSupported(each))
        .findFirst()
        .map(Charset::forName);
  }

  private static void languages(int page, int... bytes) {
    IntStream.of(bytes).forEach(language -> LANGUAGES.put(language, page));
  }
}
