package org.thalweg.formats.swmm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.thalweg.model.Identified;

/** The names of nodes, or of links: single words that differ in more than their case. */
final class Names {
  private static final Pattern FORBIDDEN =
      Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cs};\"]|^\\[|^$", Pattern.UNICODE_CHARACTER_CLASS);

  /** A line holds three names, of up to four bytes a character, within SWMM's 1,022 bytes. */
  private static final int LONGEST = 60;

  private final Map<Identified, String> given = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final List<String> changes = new ArrayList<>();

  /** Ids that SWMM can take are kept, and have first claim. */
  Names(List<? extends Identified> objects) {
    for (Identified object : objects) {
      String id = object.getId();
      if (id.equals(legal(id)) && claim(id)) {
        given.put(object, id);
      }
    }
    for (Identified object : objects) {
      if (!given.containsKey(object)) {
        given.put(object, fresh(object.getId()));
        changes.add(object.getId() + " is " + of(object));
      }
    }
  }

  String of(Identified object) {
    return given.getOrDefault(object, "");
  }

  /** A name like the one wished for, that nothing has yet. */
  String fresh(String wish) {
    String stem = legal(wish);
    String name = stem;
    for (int number = 2; !claim(name); number++) {
      name = stem + "_" + number;
    }
    return name;
  }

  /** Each id that had to change, as in "MH 1 is MH_1". */
  List<String> changes() {
    return changes;
  }

  private boolean claim(String name) {
    return taken.add(name.toUpperCase(Locale.ROOT));
  }

  private static String legal(String id) {
    return FORBIDDEN.matcher(id.substring(0, Math.min(id.length(), LONGEST))).replaceAll("_");
  }
}
