package org.thalweg.formats.swmm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.thalweg.formats.text.Lines;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.files.TextFile;
import org.thalweg.model.io.InputException;

/** The lines of a SWMM input file, as words, by section. */
final class InpFile {
  /** One line. Its first word names what it describes, whatever the case. */
  record Line(Path file, int number, List<String> words) {
    String name() {
      return words.get(0);
    }

    /** A word in capitals; empty beyond the line's end. */
    String key(int index) {
      return index < words.size() ? words.get(index).toUpperCase(Locale.ROOT) : "";
    }

    String word(int index) throws InputException {
      if (index >= words.size()) {
        throw fault("has too few items for its section. Complete it, or save it again from SWMM.");
      }
      return words.get(index);
    }

    double number(int index) throws InputException {
      double value = Numbers.parse(word(index).replace(',', '.'));
      if (!(Math.abs(value) <= Lines.LARGEST_COORDINATE)) {
        throw fault(Words.quote(word(index)) + " is not a usable number. Correct it.");
      }
      return value;
    }

    double number(int index, double fallback) throws InputException {
      return index < words.size() ? number(index) : fallback;
    }

    InputException fault(String causeAndRemedy) {
      return new InputException(file + ": line " + number + ": " + causeAndRemedy);
    }
  }

  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|[^\\s\\u00A0\\uFEFF\\u001A]+");
  private static final int MOST_WORDS = 4_000_000;

  /** Time series and polygons may be huge, so only these are kept. */
  private static final Set<String> KEPT =
      Set.of(
          "TITLE OPTIONS JUNCTIONS OUTFALLS STORAGE DIVIDERS CONDUITS PUMPS ORIFICES WEIRS OUTLETS XSECTIONS DWF INFLOWS PATTERNS SUBCATCHMENTS RDII TAGS MAP COORDINATES VERTICES"
              .split(" "));

  private final Map<String, List<Line>> sections = new HashMap<>();

  InpFile(Path file) throws IOException, InputException {
    try (Lines lines = new Lines(file, TextFile.WESTERN)) {
      String section = "";
      int count = 0;
      for (String text = lines.next(); text != null; text = lines.next()) {
        List<String> words = words(text);
        if (!words.isEmpty() && words.get(0).startsWith("[")) {
          section = sectionNamed(words.get(0));
        } else if (!words.isEmpty() && !section.isEmpty()) {
          count += words.size();
          sections
              .computeIfAbsent(section, first -> new ArrayList<>())
              .add(new Line(file, lines.lineNumber(), words));
        }
        if (count > MOST_WORDS) {
          throw lines.fault(
              "the network has more than the limit of "
                  + Numbers.grouped(MOST_WORDS)
                  + " items. Export a part of it.");
        }
      }
    }
  }

  List<Line> section(String name) {
    return sections.getOrDefault(name, List.of());
  }

  /** The last line of a section that starts with a word, which is the one that SWMM obeys. */
  Optional<Line> last(String section, String key) {
    return section(section).stream()
        .filter(line -> line.key(0).equals(key))
        .reduce((one, next) -> next);
  }

  /** SWMM goes by the start of a heading, so that [JUNCTION] serves as well as [JUNCTIONS]. */
  private static String sectionNamed(String heading) {
    String name = heading.replaceAll("[\\[\\]]", "").toUpperCase(Locale.ROOT);
    return KEPT.contains(name) ? name : KEPT.contains(name + "S") ? name + "S" : "";
  }

  private static List<String> words(String line) {
    int comment = line.indexOf(';');
    return WORD.matcher(comment < 0 ? line : line.substring(0, comment))
        .results()
        .limit(MOST_WORDS + 1L)
        .map(MatchResult::group)
        .map(
            word ->
                word.length() > 1 && word.startsWith("\"") && word.endsWith("\"")
                    ? word.substring(1, word.length() - 1)
                    : word)
        .toList();
  }
}
