package org.thalweg.model.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;

/**
 * Finds the sewer systems that share a site's streets. Each is an alternative, and a later one
 * names the one that it was laid around. The later one gives way.
 */
public final class Systems {
  private Systems() {}

  /**
   * The systems that an alternative must keep clear of: the one that it was laid around, the one
   * that that was laid around, and so on. The alternative need not be in the site.
   */
  public static List<Alternative> earlier(Site site, Alternative alternative) {
    List<Alternative> chain = new ArrayList<>();
    Optional<Alternative> next = around(site, alternative);
    while (next.isPresent()
        && !next.get().getId().equals(alternative.getId())
        && !chain.contains(next.get())) {
      chain.add(next.get());
      next = around(site, next.get());
    }
    return chain;
  }

  /** The alternatives that must keep clear of this one. Some may be rivals for one system. */
  public static List<Alternative> later(Site site, Alternative alternative) {
    return site.getAlternatives().stream()
        .filter(
            other ->
                earlier(site, other).stream()
                    .anyMatch(first -> first.getId().equals(alternative.getId())))
        .toList();
  }

  /** The systems to draw with an alternative: the earlier ones, and the newest laid around it. */
  public static List<Alternative> others(Site site, Alternative alternative) {
    List<Alternative> others = earlier(site, alternative);
    later(site, alternative).stream()
        .filter(other -> alternative.getId().equals(other.getAround()) && !others.contains(other))
        .reduce((older, newer) -> newer)
        .ifPresent(others::add);
    return others;
  }

  private static Optional<Alternative> around(Site site, Alternative alternative) {
    return site.getAlternatives().stream()
        .filter(other -> other.getId().equals(alternative.getAround()))
        .findFirst();
  }
}
