package org.thalweg.model.query;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.thalweg.model.Identified;
import org.thalweg.model.Layout;

/** Hands out ids, such as MH12, that nothing in one scope has yet. */
public final class Ids {
  public static final String MANHOLE = "MH";
  public static final String OUTFALL = "OF";
  public static final String PIPE = "P";
  public static final String CUT = "C";
  public static final String ALTERNATIVE = "A";

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastNumbers = new HashMap<>();

  private Ids() {}

  /** Ids that are new among the manholes, pipes and cuts of a layout as it is now. */
  public static Ids in(Layout layout) {
    return among(layout.getManholes()).avoid(layout.getPipes()).avoid(layout.getCuts());
  }

  /** Ids that none of these objects has. */
  public static Ids among(Collection<? extends Identified> objects) {
    return new Ids().avoid(objects);
  }

  /** The prefix with the lowest free number. No id is given twice. */
  public String next(String prefix) {
    String id;
    do {
      id = prefix + lastNumbers.merge(prefix, 1, (last, step) -> last + step);
    } while (!taken.add(id));
    return id;
  }

  private Ids avoid(Collection<? extends Identified> objects) {
    objects.forEach(object -> taken.add(object.getId()));
    return this;
  }
}
