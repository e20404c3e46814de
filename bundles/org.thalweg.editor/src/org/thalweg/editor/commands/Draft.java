package org.thalweg.editor.commands;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.engineering.units.Unit;
import org.thalweg.model.Alternative;
import org.thalweg.model.Cut;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.ids.Ids;
import org.thalweg.model.query.Ground;
import org.thalweg.model.query.Network;

/** A layout that one operation is about to change: the questions and the steps that all share. */
final class Draft {
  /** In metres: keeps a computed distance on the legal side of its limit after rounding. */
  static final double MARGIN = 0.01;

  private final Alternative alternative;
  private final Layout layout;
  private final Network network;
  private final Ground ground;
  private final Limits limits;

  Draft(Alternative alternative, Ground ground, Limits limits) {
    this.alternative = alternative;
    layout = alternative.getLayout();
    network = Network.of(alternative);
    this.ground = ground;
    this.limits = limits;
  }

  /** A draft of the layout as it is now, for a further step of the same operation. */
  Draft next() {
    return on(alternative);
  }

  /** A draft of another alternative of the same site. */
  Draft on(Alternative other) {
    return new Draft(other, ground, limits);
  }

  Layout layout() {
    return layout;
  }

  /** The network as it was before the operation. */
  Network network() {
    return network;
  }

  Limits limits() {
    return limits;
  }

  static boolean isOutfall(Manhole manhole) {
    return manhole.getKind() == ManholeKind.OUTFALL;
  }

  static boolean hasFixedLevels(Pipe pipe) {
    return pipe.isExisting()
        || pipe.getLockedInvertUp() != null
        || pipe.getLockedInvertDown() != null;
  }

  /** The last manhole on a path that starts at the given one. */
  static Manhole endOf(Manhole start, List<Pipe> path) {
    return path.isEmpty() ? start : path.get(path.size() - 1).getTo();
  }

  boolean drains(Manhole manhole) {
    return isOutfall(endOf(manhole, network.downstream(manhole)));
  }

  List<Pipe> pipesAt(Manhole manhole) {
    return Stream.concat(network.arriving(manhole).stream(), network.leaving(manhole).stream())
        .toList();
  }

  /** Whether a pipe to this manhole has to leave the road to get there. */
  boolean needsOutlet(Manhole to, Coordinate place) {
    return isOutfall(to) && !limits.isInCorridor(place);
  }

  double levelAt(Coordinate place) throws Refusal {
    if (!Double.isFinite(place.x) || !Double.isFinite(place.y)) {
      throw new Refusal("A position needs two finite numbers.");
    }
    double level = ground.levelAt(place.x, place.y);
    if (!Double.isFinite(level)) {
      throw new Refusal(
          "The terrain does not reach (%.1f, %.1f), so the ground level there is unknown.",
          place.x, place.y);
    }
    return level;
  }

  void requireRoom(Coordinate place, Collection<Manhole> ignored) throws Refusal {
    double least = Math.max(limits.minSeparation(), MARGIN);
    for (Manhole other : layout.getManholes()) {
      if (Math.abs(other.getX() - place.x) < least && !ignored.contains(other)) {
        double distance = place.distance(Places.of(other));
        if (distance < least) {
          Unit unit = limits.units().length();
          throw new Refusal(
              "That is %s from %s; manholes must stand at least %s apart.",
              unit.format(distance), other.getId(), unit.format(least));
        }
      }
    }
  }

  static void requireFree(Manhole manhole) throws Refusal {
    if (manhole.isExisting()) {
      throw new Refusal("%s is already built. Clear its Existing mark first.", manhole.getId());
    }
    if (manhole.isLocked()) {
      throw new Refusal("%s is locked. Unlock its position first.", manhole.getId());
    }
  }

  static void requireUnbuilt(Pipe pipe) throws Refusal {
    if (pipe.isExisting()) {
      throw new Refusal("%s is already built. Clear its Existing mark first.", pipe.getId());
    }
  }

  static void requireReversible(Collection<Pipe> pipes) throws Refusal {
    for (Pipe pipe : pipes) {
      if (hasFixedLevels(pipe)) {
        throw new Refusal(
            "%s would have to be relaid, but %s.",
            pipe.getId(), pipe.isExisting() ? "it is already built" : "its levels are locked");
      }
    }
  }

  /** A manhole that is not yet in the layout, at a place that has room for it. */
  Manhole planManhole(Coordinate place, ManholeKind kind) throws Refusal {
    Manhole manhole = SewerFactory.eINSTANCE.createManhole();
    manhole.setGround(levelAt(place));
    requireRoom(place, List.of());
    manhole.setKind(kind);
    manhole.setX(place.x);
    manhole.setY(place.y);
    return manhole;
  }

  /** Adds a planned manhole. One that is in the layout is left alone. */
  Manhole add(Manhole manhole) {
    if (manhole.eContainer() == null) {
      manhole.setId(Ids.in(layout).next(isOutfall(manhole) ? Ids.OUTFALL : Ids.MANHOLE));
      layout.getManholes().add(manhole);
    }
    return manhole;
  }

  Pipe addPipe(Manhole from, Manhole to) {
    Pipe pipe = SewerFactory.eINSTANCE.createPipe();
    pipe.setId(Ids.in(layout).next(Ids.PIPE));
    lay(pipe, from, to);
    layout.getPipes().add(pipe);
    return pipe;
  }

  /** The ends are set first, or undo would clear them while the canvas still draws the cut. */
  Cut addCut(Manhole head, Manhole across) {
    Cut cut = SewerFactory.eINSTANCE.createCut();
    cut.setId(Ids.in(layout).next(Ids.CUT));
    cut.setHead(head);
    cut.setAcross(across);
    layout.getCuts().add(cut);
    return cut;
  }

  /** A pipe that is turned round keeps its course. One that gets another end becomes straight. */
  static void lay(Pipe pipe, Manhole from, Manhole to) {
    if (from != pipe.getFrom() || to != pipe.getTo()) {
      pipe.setBulge(from == pipe.getTo() && to == pipe.getFrom() ? 0 - pipe.getBulge() : 0);
    }
    pipe.setFrom(from);
    pipe.setTo(to);
  }

  static void reverse(List<Pipe> pipes) {
    pipes.forEach(pipe -> lay(pipe, pipe.getTo(), pipe.getFrom()));
  }

  /** The given pipes as they would run the other way. */
  static List<Stroke> sketchReversed(List<Pipe> pipes) {
    return pipes.stream()
        .map(
            pipe ->
                new Stroke(
                    Places.of(pipe.getTo()),
                    Places.of(pipe.getFrom()),
                    Stroke.Kind.TURNED,
                    -pipe.getBulge()))
        .toList();
  }
}
