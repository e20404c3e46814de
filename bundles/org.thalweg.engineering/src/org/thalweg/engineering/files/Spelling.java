package org.thalweg.engineering.files;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Compares the names in a file with those that are known, and quotes them in messages. */
final class Spelling {
  private static final int LONGEST_QUOTE = 40;

  private Spelling() {}

  /** A name in lower case, with one hyphen between its words. */
  static String plain(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s_\\p{Pd}]+", "-");
  }

  static String quote(String text) {
    return "'"
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + "'";
  }

  /** Such as "a, b or c". */
  static String either(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " or " + items.get(last);
  }

  /** A sentence that names the nearest known name, or all of them if none is near. */
  static String advice(String name, List<String> known) {
    return nearest(name, known)
        .map(near -> "Did you mean " + near + "?")
        .orElse("Use " + either(known) + ".");
  }

  static Optional<String> nearest(String name, Collection<String> known) {
    String given = plain(name).replace("minimum", "min").replace("maximum", "max");
    return known.stream()
        .filter(
            each ->
                given.length() > 2 && each.contains(given)
                    || distance(given, each) <= Math.max(1, each.length() / 3))
        .min(Comparator.comparingInt(each -> distance(given, each)));
  }

  /** The fewest letters to add, drop or change: Levenshtein's distance. */
  private static int distance(String one, String other) {
    int[] row = new int[other.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= one.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int changed = diagonal + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(changed, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[other.length()];
  }
}
