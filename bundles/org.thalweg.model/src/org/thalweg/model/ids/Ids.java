package org.thalweg.model.ids;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thalweg.model.Identified;
import org.thalweg.model.Layout;

/** Hands out ids, such as MH12, that nothing in one scope has yet. */
public final class Ids {
  public static final String MANHOLE = "MH";
  public static final String OUTFALL = "OF";
  public static final String PIPE = "P";
  public static final String CUT = "C";
  public static final String ALTERNATIVE = "A";

  /** Goes before each prefix in a storm sewer, so that it shares no id with a sanitary one. */
  public static final String STORM = "ST";

  private static final Pattern GIVEN = Pattern.compile("(ST)?((?:MH|OF|P|C)\\d+)");

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastNumbers = new HashMap<>();

  private String series = "";

  private Ids() {}

  /**
   * Ids that are new among the manholes, pipes and cuts of a layout as it is now. They are a storm
   * sewer's if any of its manholes' are.
   */
  public static Ids in(Layout layout) {
    Ids ids = among(layout.getManholes()).avoid(layout.getPipes()).avoid(layout.getCuts());
    boolean storm =
        layout.getManholes().stream()
            .map(manhole -> String.valueOf(manhole.getId()))
            .anyMatch(id -> id.startsWith(STORM) && GIVEN.matcher(id).matches());
    ids.series = storm ? STORM : "";
    return ids;
  }

  /**
   * Moves the ids that this class gave to a layout into a series, {@link #STORM} or none, and hands
   * out more of it. Existing pipes and manholes keep theirs.
   */
  public static Ids relabel(Layout layout, String series) {
    Ids before = in(layout);
    Stream.<Identified>concat(
            layout.getManholes().stream().filter(manhole -> !manhole.isExisting()),
            layout.getPipes().stream().filter(pipe -> !pipe.isExisting()))
        .forEach(
            part -> {
              Matcher given = GIVEN.matcher(String.valueOf(part.getId()));
              if (given.matches() && before.taken.add(series + given.group(2))) {
                part.setId(series + given.group(2));
              }
            });
    Ids ids = in(layout);
    ids.series = series;
    return ids;
  }

  /** Ids that none of these objects has. */
  public static Ids among(Collection<? extends Identified> objects) {
    return new Ids().avoid(objects);
  }

  /** The prefix with the lowest free number. No id is given twice. */
  public String next(String prefix) {
    String id;
    do {
      id = series + prefix + lastNumbers.merge(prefix, 1, (last, step) -> last + step);
    } while (!taken.add(id));
    return id;
  }

  private Ids avoid(Collection<? extends Identified> objects) {
    objects.forEach(object -> taken.add(object.getId()));
    return this;
  }
}
