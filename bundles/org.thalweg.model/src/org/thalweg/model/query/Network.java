package org.thalweg.model.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.LineString;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;

/**
 * An index of one alternative as it was when the index was made. It copes with layouts that break
 * the rules: loops, forks, loose manholes and a missing or stale design.
 */
public final class Network {
  private final Map<Manhole, List<Pipe>> leaving = new HashMap<>();
  private final Map<Manhole, List<Pipe>> arriving = new HashMap<>();
  private final Map<Pipe, PipeDesign> designs = new HashMap<>();
  private final Set<Manhole> liftStations = new HashSet<>();

  private Network(Layout layout) {
    for (Pipe pipe : layout.getPipes()) {
      leaving.computeIfAbsent(pipe.getFrom(), manhole -> new ArrayList<>()).add(pipe);
      arriving.computeIfAbsent(pipe.getTo(), manhole -> new ArrayList<>()).add(pipe);
    }
  }

  /** The index of a layout that has no design. */
  public static Network of(Layout layout) {
    return new Network(layout);
  }

  public static Network of(Alternative alternative) {
    Network network = new Network(alternative.getLayout());
    Design design = alternative.getDesign();
    if (design != null) {
      design.getPipes().forEach(sized -> network.designs.put(sized.getPipe(), sized));
      network.liftStations.addAll(design.getLiftStations());
    }
    return network;
  }

  /** The horizontal length, in metres, along the arc if it is curved. */
  public static double length(Pipe pipe) {
    return Arc.of(pipe).length();
  }

  /** The course in plan, in the direction of flow. {@link Arc} has its exact geometry. */
  public static LineString line(Pipe pipe) {
    return Arc.of(pipe).line();
  }

  /** The horizontal distance, in metres. */
  public static double distance(Manhole one, Manhole other) {
    return Math.hypot(one.getX() - other.getX(), one.getY() - other.getY());
  }

  /** In a legal layout, one pipe, or none from an outfall. */
  public List<Pipe> leaving(Manhole manhole) {
    return Collections.unmodifiableList(leaving.getOrDefault(manhole, List.of()));
  }

  public List<Pipe> arriving(Manhole manhole) {
    return Collections.unmodifiableList(arriving.getOrDefault(manhole, List.of()));
  }

  public Optional<PipeDesign> design(Pipe pipe) {
    return designs.containsKey(pipe) ? Optional.of(designs.get(pipe)) : Optional.empty();
  }

  public boolean isLiftStation(Manhole manhole) {
    return liftStations.contains(manhole);
  }

  /** Whether a pipe is designed to run under pressure. */
  public boolean isForceMain(Pipe pipe) {
    return design(pipe).filter(PipeDesign::isForceMain).isPresent();
  }

  /** Whether a force main runs on through a manhole. */
  public boolean isValveChamber(Manhole manhole) {
    List<Pipe> next = leaving(manhole);
    return !next.isEmpty() && isForceMain(next.get(0)) && !isLiftStation(manhole);
  }

  /** The lowest invert of the designed pipes that meet here, or NaN if there are none. */
  public double invert(Manhole manhole) {
    double lowest = Double.POSITIVE_INFINITY;
    for (Pipe pipe : leaving(manhole)) {
      lowest = Math.min(lowest, design(pipe).map(PipeDesign::getInvertUp).orElse(lowest));
    }
    for (Pipe pipe : arriving(manhole)) {
      lowest = Math.min(lowest, design(pipe).map(PipeDesign::getInvertDown).orElse(lowest));
    }
    return Double.isFinite(lowest) ? lowest : Double.NaN;
  }

  /** The pipes that the flow from a manhole runs through, in order. A loop is followed once. */
  public List<Pipe> downstream(Manhole start) {
    Set<Pipe> path = new LinkedHashSet<>();
    List<Pipe> next = leaving(start);
    while (!next.isEmpty() && path.add(next.get(0))) {
      next = leaving(next.get(0).getTo());
    }
    return List.copyOf(path);
  }

  /** Every pipe that drains through a manhole, each before those that feed it. */
  public List<Pipe> upstream(Manhole end) {
    List<Pipe> pipes = new ArrayList<>(arriving(end));
    Set<Manhole> reached = new HashSet<>(Set.of(end));
    for (int i = 0; i < pipes.size(); i++) {
      Manhole from = pipes.get(i).getFrom();
      if (reached.add(from)) {
        pipes.addAll(arriving(from));
      }
    }
    return pipes;
  }
}
