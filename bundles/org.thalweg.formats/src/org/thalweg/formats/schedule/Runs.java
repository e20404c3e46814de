package org.thalweg.formats.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;

/**
 * Divides a layout into runs. Each pipe is in exactly one, even where the layout has loops or
 * forks.
 */
public final class Runs {
  private final Network network;
  private final Map<Pipe, Double> reaches = new HashMap<>();
  private final Map<Pipe, Run> owners = new HashMap<>();
  private final List<Run> runs = new ArrayList<>();
  private final List<Pipe> order = new ArrayList<>();

  Runs(Layout layout, Network network) {
    this.network = network;
    List<Manhole> ends =
        layout.getManholes().stream()
            .filter(manhole -> network.leaving(manhole).isEmpty())
            .sorted(Comparator.comparing(end -> end.getKind() != ManholeKind.OUTFALL))
            .toList();
    for (Manhole end : ends) {
      measure(network.upstream(end));
      longestFirst(end).forEach(this::claim);
    }
    layout.getPipes().forEach(this::claim);
  }

  /** In the order of their numbers. */
  public List<Run> all() {
    return Collections.unmodifiableList(runs);
  }

  public Run of(Pipe pipe) {
    return Optional.ofNullable(owners.get(pipe)).orElseThrow();
  }

  /**
   * Every pipe, after all those that feed it: a run is broken off for each branch that joins it.
   */
  public List<Pipe> fromTheHeads() {
    return Collections.unmodifiableList(order);
  }

  /** Finds how far the flow has come at the end of each pipe. */
  private void measure(List<Pipe> lowestFirst) {
    for (int i = lowestFirst.size() - 1; i >= 0; i--) {
      Pipe pipe = lowestFirst.get(i);
      double above =
          network.arriving(pipe.getFrom()).stream().mapToDouble(this::reach).max().orElse(0);
      reaches.put(pipe, above + Network.length(pipe));
    }
  }

  private double reach(Pipe pipe) {
    return reaches.getOrDefault(pipe, 0.0);
  }

  private List<Pipe> longestFirst(Manhole manhole) {
    return network.arriving(manhole).stream()
        .filter(pipe -> !owners.containsKey(pipe))
        .sorted((one, other) -> Double.compare(reach(other), reach(one)))
        .toList();
  }

  /** Makes the run that ends with a pipe, unless that has one, and then the runs that join it. */
  private void claim(Pipe last) {
    if (owners.containsKey(last)) {
      return;
    }
    Set<Pipe> upwards = new LinkedHashSet<>();
    List<Pipe> next = List.of(last);
    while (!next.isEmpty() && upwards.add(next.get(0))) {
      next = longestFirst(next.get(0).getFrom());
    }
    List<Pipe> pipes = new ArrayList<>(upwards);
    Collections.reverse(pipes);
    Run run = new Run(runs.size() + 1, List.copyOf(pipes));
    runs.add(run);
    pipes.forEach(pipe -> owners.put(pipe, run));
    for (Pipe pipe : pipes) {
      longestFirst(pipe.getFrom()).forEach(this::claim);
      order.add(pipe);
    }
  }
}
