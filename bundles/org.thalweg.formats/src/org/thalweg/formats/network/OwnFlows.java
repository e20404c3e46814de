package org.thalweg.formats.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thalweg.formats.SourceNode;
import org.thalweg.formats.SourcePipe;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;

/** Turns a file's flows, of nodes or of whole pipes, into the inflows of manholes. */
record OwnFlows(Network network, Map<Pipe, SourcePipe> sources, Remarks remarks) {
  /** Where there are flows, the pipes are marked so that the rules add no load along them. */
  void load(Layout layout, Map<String, SourceNode> nodes) {
    boolean byPipe = layout.getPipes().stream().anyMatch(pipe -> flow(pipe) > 0);
    for (Manhole manhole : layout.getManholes()) {
      double inflow = byPipe ? gain(manhole) : nodes.get(manhole.getId()).inflow();
      if (manhole.getKind() != ManholeKind.OUTFALL) {
        manhole.setInflow(Double.isNaN(inflow) ? 0 : inflow);
      } else if (!byPipe && inflow > 0) {
        remarks.add("left out flow that enters straight into an outfall", manhole.getId());
      }
    }
    boolean any = layout.getManholes().stream().anyMatch(manhole -> manhole.getInflow() > 0);
    layout.getPipes().forEach(pipe -> pipe.setPreloaded(any));
  }

  private double gain(Manhole manhole) {
    double leaving = 0;
    for (Pipe pipe : network.leaving(manhole)) {
      if (flow(pipe) == 0) {
        remarks.add("has no flow for these pipes, so they pass on what reaches them", pipe.getId());
        return 0;
      }
      leaving += flow(pipe);
    }
    return leaving - arriving(manhole);
  }

  private double arriving(Manhole manhole) {
    double sum = 0;
    Set<Manhole> reached = new HashSet<>(Set.of(manhole));
    List<Pipe> feeders = new ArrayList<>(network.arriving(manhole));
    for (int i = 0; i < feeders.size(); i++) {
      Pipe pipe = feeders.get(i);
      sum += flow(pipe);
      if (flow(pipe) == 0 && reached.add(pipe.getFrom())) {
        feeders.addAll(network.arriving(pipe.getFrom()));
      }
    }
    return sum;
  }

  private double flow(Pipe pipe) {
    double stated = sources.get(pipe).flow();
    return stated > 0 ? stated : 0;
  }
}
