package org.thalweg.formats.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;

/** Finds where an imported network ends, and where it is not the tree that a design needs. */
record Drains(Layout layout, Network network, Remarks remarks) {
  private static final String MEND = ", and cannot be designed until a pipe is deleted or reversed";

  void settle() {
    for (Manhole manhole : layout.getManholes()) {
      List<Pipe> leaving = network.leaving(manhole);
      boolean outfall = manhole.getKind() == ManholeKind.OUTFALL;
      if (leaving.isEmpty() && !outfall) {
        manhole.setKind(ManholeKind.OUTFALL);
        remarks.add("took nodes that no pipe leaves for outfalls", manhole.getId());
      } else if (!leaving.isEmpty() && outfall) {
        manhole.setKind(ManholeKind.MANHOLE);
        remarks.add("took outfalls that a pipe leaves for manholes", manhole.getId());
      }
      if (leaving.size() > 1) {
        remarks.add("divides its flow at these nodes" + MEND, manhole.getId() + ids(leaving));
      }
      settlePumps(manhole, leaving);
    }
    findLoops();
  }

  /** A force main that nothing drives starts at a lift station, whatever the file calls it. */
  private void settlePumps(Manhole manhole, List<Pipe> leaving) {
    if (leaving.isEmpty()) {
      manhole.setExistingPumps(false);
    } else if (!manhole.isExistingPumps()
        && leaving.get(0).isExistingForceMain()
        && network.arriving(manhole).stream().noneMatch(Pipe::isExistingForceMain)) {
      manhole.setExistingPumps(true);
      remarks.add("took nodes where a force main starts for lift stations", manhole.getId());
    }
  }

  private void findLoops() {
    Map<Manhole, Manhole> reachedFrom = new HashMap<>();
    for (Manhole start : layout.getManholes()) {
      Manhole here = start;
      while (!reachedFrom.containsKey(here) && !network.leaving(here).isEmpty()) {
        reachedFrom.put(here, start);
        here = network.leaving(here).get(0).getTo();
        if (reachedFrom.get(here) == start) {
          remarks.add(
              "has loops at these nodes" + MEND, here.getId() + ids(network.downstream(here)));
        }
      }
    }
  }

  private static String ids(List<Pipe> pipes) {
    return " (" + Words.list(pipes.stream().map(Pipe::getId).toList()) + ")";
  }
}
