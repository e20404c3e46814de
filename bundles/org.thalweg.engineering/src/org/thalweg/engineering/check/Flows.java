package org.thalweg.engineering.check;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.thalweg.engineering.Loads;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;

/** Works out the design flows of a layout afresh, whatever state it is in. */
final class Flows {
  private Flows() {}

  /** The flow in each pipe that is neither in a loop nor below one. */
  static Map<Pipe, Double> of(Layout layout, Network network, Loads loads) {
    Map<Manhole, Integer> awaited = new HashMap<>();
    Map<Manhole, Double> gathered = new HashMap<>();
    Deque<Manhole> ready = new ArrayDeque<>();
    for (Manhole manhole : layout.getManholes()) {
      awaited.put(manhole, network.arriving(manhole).size());
      if (network.arriving(manhole).isEmpty()) {
        ready.add(manhole);
      }
    }
    Map<Pipe, Double> flows = new HashMap<>();
    while (!ready.isEmpty()) {
      Manhole manhole = ready.remove();
      for (Pipe pipe : network.leaving(manhole)) {
        double load = gathered.getOrDefault(manhole, 0.0) + loads.collected(Network.length(pipe));
        flows.put(pipe, loads.designFlow(load));
        gathered.merge(pipe.getTo(), load, (sum, more) -> sum + more);
        if (awaited.merge(pipe.getTo(), -1, (count, step) -> count + step) == 0) {
          ready.add(pipe.getTo());
        }
      }
    }
    return flows;
  }
}
