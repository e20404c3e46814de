package org.thalweg.engineering.section;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;

/** A walk from a manhole along pipes, each of which is passed with or against its flow. */
public record Route(Manhole start, List<Pipe> pipes) {

  /** The way of the flow from a manhole, as far as it goes. */
  public static Route downstream(Network network, Manhole start) {
    return new Route(start, network.downstream(start));
  }

  /** The longest run that ends at a manhole. */
  public static Route longestInto(Network network, Manhole end) {
    Map<Manhole, Double> distances = new HashMap<>(Map.of(end, 0.0));
    Manhole farthest = end;
    for (Pipe pipe : network.upstream(end)) {
      double distance = distances.getOrDefault(pipe.getTo(), 0.0) + Network.length(pipe);
      distances.putIfAbsent(pipe.getFrom(), distance);
      if (distance > distances.getOrDefault(farthest, 0.0)) {
        farthest = pipe.getFrom();
      }
    }
    return between(network, farthest, end).orElse(new Route(end, List.of()));
  }

  /** The walk that visits manholes in turn; empty if pipes do not join them all. */
  public static Optional<Route> through(Network network, List<Manhole> stops) {
    List<Pipe> pipes = new ArrayList<>();
    for (int i = 1; i < stops.size(); i++) {
      Optional<Route> leg = between(network, stops.get(i - 1), stops.get(i));
      if (leg.isEmpty()) {
        return leg;
      }
      pipes.addAll(leg.get().pipes());
    }
    return Optional.of(new Route(stops.get(0), pipes));
  }

  /** The walk over the fewest pipes between two manholes; empty if pipes do not join them. */
  public static Optional<Route> between(Network network, Manhole start, Manhole end) {
    Map<Manhole, Pipe> reachedBy = new HashMap<>();
    Deque<Manhole> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty() && !reachedBy.containsKey(end)) {
      Manhole here = open.remove();
      for (Pipe pipe : pipesAt(network, here)) {
        Manhole next = otherEnd(pipe, here);
        if (next != start && !reachedBy.containsKey(next)) {
          reachedBy.put(next, pipe);
          open.add(next);
        }
      }
    }
    List<Pipe> pipes = new ArrayList<>();
    for (Manhole here = end; here != start; ) {
      if (!reachedBy.containsKey(here)) {
        return Optional.empty();
      }
      Pipe pipe = reachedBy.get(here);
      pipes.add(pipe);
      here = otherEnd(pipe, here);
    }
    Collections.reverse(pipes);
    return Optional.of(new Route(start, pipes));
  }

  /** The manholes in the order of the walk: one more than there are pipes. */
  public List<Manhole> manholes() {
    List<Manhole> manholes = new ArrayList<>(List.of(start));
    pipes.forEach(pipe -> manholes.add(otherEnd(pipe, manholes.get(manholes.size() - 1))));
    return manholes;
  }

  /** Of all the pipes, in plan. */
  public double length() {
    return pipes.stream().mapToDouble(Network::length).sum();
  }

  private static List<Pipe> pipesAt(Network network, Manhole manhole) {
    return Stream.concat(network.leaving(manhole).stream(), network.arriving(manhole).stream())
        .toList();
  }

  private static Manhole otherEnd(Pipe pipe, Manhole end) {
    return pipe.getFrom() == end ? pipe.getTo() : pipe.getFrom();
  }
}
