package org.thalweg.formats.network;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Ground;
import org.thalweg.model.query.Network;

/** Gives a ground level to the nodes that have none, as the outfalls of most files do not. */
record RimLevels(Network network, Remarks remarks) {
  /**
   * Takes the terrain, or else a neighbour's depth. Returns the ids of those that neither helps.
   */
  List<String> complete(Layout layout, Ground terrain) {
    Deque<Manhole> known = new ArrayDeque<>();
    for (Manhole manhole : layout.getManholes()) {
      if (isBare(manhole)) {
        manhole.setGround(terrain.levelAt(manhole.getX(), manhole.getY()));
        if (!isBare(manhole)) {
          remarks.add("took the terrain's level for nodes that have no rim", manhole.getId());
        }
      }
      if (!isBare(manhole)) {
        known.add(manhole);
      }
    }
    while (!known.isEmpty()) {
      Manhole manhole = known.remove();
      network.leaving(manhole).forEach(pipe -> pass(manhole, pipe.getTo(), -fall(pipe), known));
      network.arriving(manhole).forEach(pipe -> pass(manhole, pipe.getFrom(), fall(pipe), known));
    }
    return layout.getManholes().stream().filter(RimLevels::isBare).map(Manhole::getId).toList();
  }

  private void pass(Manhole from, Manhole to, double rise, Deque<Manhole> known) {
    if (isBare(to)) {
      to.setGround(from.getGround() + rise);
      known.add(to);
      remarks.add("took nodes that have no rim to be as deep as their neighbours", to.getId());
    }
  }

  private static double fall(Pipe pipe) {
    Double up = pipe.getLockedInvertUp();
    Double down = pipe.getLockedInvertDown();
    return up == null || down == null ? 0 : up - down;
  }

  private static boolean isBare(Manhole manhole) {
    return Double.isNaN(manhole.getGround());
  }
}
