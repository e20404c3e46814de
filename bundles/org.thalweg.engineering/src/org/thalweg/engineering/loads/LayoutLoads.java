package org.thalweg.engineering.loads;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.engineering.Load;
import org.thalweg.engineering.Loads;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;

/** What each pipe of a layout collects, whatever state the layout is in. It is only read. */
public final class LayoutLoads {
  private final Loads model;
  private final Map<Pipe, Load> collected = new HashMap<>();
  private final List<Pipe> upstreamFirst;
  private final List<LoadPoint> farOff;

  public LayoutLoads(Layout layout, SiteLoads site) {
    model = site.model();
    List<Pipe> pipes = layout.getPipes();
    SiteLoads.Sharing sharing = site.shareAmong(pipes.stream().map(Network::line).toList());
    for (int number = 0; number < pipes.size(); number++) {
      Pipe pipe = pipes.get(number);
      Intake intake = sharing.intakes().get(number);
      Load along = pipe.isPreloaded() ? Load.NONE : intake.load(model);
      collected.put(pipe, Intake.withInflow(along, pipe.getFrom().getInflow()));
    }
    farOff = sharing.farOff();
    upstreamFirst = order(layout);
  }

  /** Whether the flows depend on how fast the water runs, and so on the design. */
  public boolean dependOnDesign() {
    return model.rainfall().isPresent();
  }

  /** See {@link SiteLoads.Sharing}. */
  public List<LoadPoint> farOff() {
    return farOff;
  }

  /** The flow in each pipe that is neither in a loop nor below one. */
  public Map<Pipe, PipeFlow> flows(Travel travel) {
    Map<Pipe, PipeFlow> flows = new HashMap<>();
    Map<Manhole, Load> arriving = new HashMap<>();
    Map<Manhole, Double> greatest = new HashMap<>();
    for (Pipe pipe : upstreamFirst) {
      PipeFlow flow =
          PipeFlow.of(
              model,
              collected.get(pipe),
              arriving.getOrDefault(pipe.getFrom(), Load.NONE),
              greatest.getOrDefault(pipe.getFrom(), 0.0));
      flows.put(pipe, flow);
      double velocity = dependOnDesign() ? travel.velocity(pipe, flow.flow()) : 0;
      // To count no time in a pipe that does not fall errs on the safe side.
      Load passed = velocity > 0 ? flow.load().after(Network.length(pipe) / velocity) : flow.load();
      arriving.merge(pipe.getTo(), passed, (sum, more) -> sum.plus(more));
      greatest.merge(pipe.getTo(), flow.flow(), (one, other) -> Math.max(one, other));
    }
    return flows;
  }

  private static List<Pipe> order(Layout layout) {
    Network network = Network.of(layout);
    Map<Manhole, Integer> awaited = new HashMap<>();
    Deque<Manhole> ready = new ArrayDeque<>();
    for (Manhole manhole : layout.getManholes()) {
      awaited.put(manhole, network.arriving(manhole).size());
      if (network.arriving(manhole).isEmpty()) {
        ready.add(manhole);
      }
    }
    List<Pipe> order = new ArrayList<>();
    while (!ready.isEmpty()) {
      for (Pipe pipe : network.leaving(ready.remove())) {
        order.add(pipe);
        if (awaited.merge(pipe.getTo(), -1, (count, step) -> count + step) == 0) {
          ready.add(pipe.getTo());
        }
      }
    }
    return order;
  }
}
