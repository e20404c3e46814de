package org.thalweg.design.dp;

import java.util.List;
import org.thalweg.planning.design.Front;

/** Combines the pipes that arrive at a manhole into one staircase. A reusable buffer. */
final class Inlets {
  private final Staircase next = new Staircase();
  private Staircase all = new Staircase();
  private Staircase spare = new Staircase();

  /** What it costs upstream to allow each level, up to a top. Valid until the next call. */
  Staircase combine(List<Front> arriving, Joint joint, double top) {
    if (arriving.isEmpty()) {
      all.clear();
      all.climb(0, top);
      return all;
    }
    all.gather(Labels.of(arriving.get(0)), joint, top);
    for (int i = 1; i < arriving.size(); i++) {
      next.gather(Labels.of(arriving.get(i)), joint, top);
      spare.join(all, next);
      Staircase joined = spare;
      spare = all;
      all = joined;
    }
    return all;
  }
}
