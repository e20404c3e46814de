package org.thalweg.formats.crs;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.proj4j.CRSFactory;

/** The EPSG and Esri registers of coordinate systems that come with proj4j. */
final class Register {
  /**
   * One system.
   *
   * @param name such as "NAD83 / UTM zone 19N"
   */
  record Entry(String code, String name, String definition) {
    Parameters parameters() {
      return Parameters.parse(definition);
    }

    /** Puts the entry that a name most likely means last. A deprecated code is seldom meant. */
    static Comparator<Entry> byLikelihood(String name) {
      return Comparator.comparing((Entry entry) -> !entry.name().endsWith("(deprecated)"))
          .thenComparingInt(entry -> entry.likeness(name));
    }

    /** How many words of its name another name has, less those that it lacks. */
    int likeness(String other) {
      List<String> theirs = words(other);
      return words(name).stream().mapToInt(word -> theirs.contains(word) ? 1 : -1).sum();
    }

    private static List<String> words(String text) {
      return List.of(text.toLowerCase(Locale.ROOT).split("[^a-z0-9]+"));
    }

    /** The name of the geographic system that it rests on. */
    String base() {
      int slash = name.indexOf(" / ");
      return slash < 0 ? name : name.substring(0, slash);
    }
  }

  private static final String WELL_KNOWN_TEXTS = "proj4/wkt/epsg.properties";
  private static final Map<String, Map<String, Entry>> AUTHORITIES = new ConcurrentHashMap<>();

  private Register() {}

  /** The system with a code such as EPSG:2249 or ESRI:102686. */
  static Optional<Entry> entry(String code) {
    return code.matches("(EPSG|ESRI):\\d+")
        ? Optional.ofNullable(entries(code.substring(0, code.indexOf(':'))).get(code))
        : Optional.empty();
  }

  /** The systems of the EPSG register: geographic ones first, and each kind in order of code. */
  static Stream<Entry> all() {
    return entries("EPSG").values().stream();
  }

  /** The well-known text of an EPSG code, which may be that of a system of heights. */
  static Optional<Wkt> wellKnownText(String code) {
    String start = code.replace("EPSG:", "") + "=";
    return wellKnownTexts(line -> line.startsWith(start)).stream().findFirst();
  }

  /** The nodes of all geographic systems, which name their datums. */
  static List<Wkt> geographicSystems() {
    return wellKnownTexts(line -> line.startsWith("GEOGCS", line.indexOf('=') + 1)).stream()
        .map(root -> root.children().get(0))
        .toList();
  }

  private static List<Wkt> wellKnownTexts(Predicate<String> wanted) {
    return lines(WELL_KNOWN_TEXTS, wanted).stream()
        .flatMap(line -> Wkt.parse(line.substring(line.indexOf('=') + 1)).stream())
        .toList();
  }

  private static Map<String, Entry> entries(String authority) {
    return AUTHORITIES.computeIfAbsent(authority, Register::read);
  }

  /** Each line such as {@code <4326> +proj=longlat <>} follows a comment with its name. */
  private static Map<String, Entry> read(String authority) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    String name = "";
    for (String line : lines("proj4/nad/" + authority.toLowerCase(Locale.ROOT), any -> true)) {
      if (line.startsWith("#")) {
        name = line.substring(1).strip();
      } else if (line.startsWith("<")) {
        String code = authority + ":" + line.substring(1, line.indexOf('>'));
        entries.put(code, new Entry(code, name, line));
      }
    }
    return entries;
  }

  private static List<String> lines(String resource, Predicate<String> wanted) {
    try (InputStream in = CRSFactory.class.getResourceAsStream("/" + resource);
        BufferedReader text =
            new BufferedReader(new InputStreamReader(in, StandardCharsets.ISO_8859_1))) {
      return text.lines().filter(wanted).toList();
    } catch (IOException damaged) {
      throw new UncheckedIOException(damaged);
    }
  }
}
