package org.thalweg.planning.run;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.model.Alternative;
import org.thalweg.model.Identified;
import org.thalweg.model.Layout;
import org.thalweg.model.Site;
import org.thalweg.model.ids.Ids;
import org.thalweg.model.query.Systems;

/** Keeps the ids of a second system apart from those of the systems that it lies around. */
final class DistinctIds {
  private DistinctIds() {}

  /**
   * If any id is used in an earlier system, numbers on from it. What the start had keeps its id if
   * it can.
   */
  static void give(Site site, Alternative start, Layout layout) {
    List<Identified> others =
        Systems.earlier(site, start).stream().flatMap(system -> parts(system.getLayout())).toList();
    Set<String> taken = idsOf(others.stream());
    if (parts(layout).noneMatch(part -> taken.contains(part.getId()))) {
      return;
    }
    Set<String> kept = idsOf(parts(start.getLayout()));
    kept.removeAll(taken);
    Ids free =
        Ids.among(
            Stream.concat(
                    others.stream(), parts(layout).filter(part -> kept.contains(part.getId())))
                .toList());
    parts(layout)
        .filter(part -> !kept.contains(part.getId()))
        .forEach(part -> part.setId(free.next(part.getId().replaceFirst("\\d+$", ""))));
  }

  private static Stream<Identified> parts(Layout layout) {
    return Stream.of(layout.getManholes(), layout.getPipes(), layout.getCuts())
        .flatMap(List::stream);
  }

  private static Set<String> idsOf(Stream<Identified> parts) {
    return parts.map(Identified::getId).collect(Collectors.toCollection(HashSet::new));
  }
}
