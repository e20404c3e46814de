package org.thalweg.planning.streets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.LineString;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Network;
import org.thalweg.planning.Point;
import org.thalweg.planning.routing.Corridor;
import org.thalweg.survey.Survey;

/** Joins to a street network what a new plan must keep: outfalls, and all that is locked. */
final class Pins {
  /** A road that a locked pipe stands for is at most this many times as long as the pipe. */
  private static final double DETOUR = 1.5;

  /** How far from the centreline an outlet run may start, to keep clear of another line. */
  private static final double ASIDE = 6;

  /** An outlet run passes no nearer than this to the middle of another manhole. */
  private static final double PASSING = 0.6;

  /** How far left of the centreline an outlet run is tried, to get past another outfall. */
  private static final double[] OFFSETS = {0, 2.5, -2.5};

  private final StreetNetwork network;
  private final Corridor corridor;
  private final RuleSet rules;
  private final Map<Manhole, Integer> junctions = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  /** The locked pipes whose ends no single street joins. */
  private final List<Street> passing = new ArrayList<>();

  private Pins(StreetNetwork network, Corridor corridor, RuleSet rules) {
    this.network = network;
    this.corridor = corridor;
    this.rules = rules;
  }

  /** Changes the network, and returns warnings. */
  static List<String> join(Layout layout, StreetNetwork network, Corridor corridor, RuleSet rules)
      throws InputException {
    List<Pipe> locked = layout.getPipes().stream().filter(Pins::isLocked).toList();
    Set<Manhole> kept = kept(layout);
    PinChecks.require(kept, locked, rules);

    Pins pins = new Pins(network, corridor, rules);
    // Those nearest an intersection's centre have first claim to it.
    List<Manhole> inRoad = new ArrayList<>(kept);
    inRoad.removeIf(pin -> !corridor.covers(at(pin)));
    Map<Manhole, Double> offsets = new HashMap<>();
    inRoad.forEach(pin -> offsets.put(pin, pins.distanceToJunction(at(pin))));
    inRoad.sort(Comparator.comparingDouble(offsets::get));
    inRoad.forEach(pins::standInRoad);
    for (Manhole pin : kept) {
      pins.junctions.computeIfAbsent(pin, each -> network.add(Junction.pinnedBy(each)));
    }
    for (List<Manhole> group : groups(kept, locked)) {
      if (Collections.disjoint(group, inRoad)) {
        pins.runToRoad(group);
      }
    }
    Bypasses bypasses = new Bypasses(network);
    locked.forEach(pins::lay);
    bypasses.remove(pins.passing, rules.serviceReach());
    return pins.warnings;
  }

  /** The manholes that stay where they are. */
  static Set<Manhole> kept(Layout layout) {
    Set<Manhole> kept = new LinkedHashSet<>();
    layout.getManholes().stream().filter(Pins::isKept).forEach(kept::add);
    layout.getPipes().stream()
        .filter(Pins::isLocked)
        .forEach(pipe -> kept.addAll(List.of(pipe.getFrom(), pipe.getTo())));
    return kept;
  }

  private static boolean isKept(Manhole manhole) {
    return manhole.isLocked()
        || manhole.isExisting()
        || manhole.getInflow() > 0
        || manhole.getKind() == ManholeKind.OUTFALL;
  }

  static boolean isLocked(Pipe pipe) {
    return pipe.isExisting()
        || pipe.getLockedDiameter() != null
        || pipe.getLockedInvertUp() != null
        || pipe.getLockedInvertDown() != null;
  }

  /** The sets of manholes that locked pipes join, each with its lowest end first. */
  private static Collection<List<Manhole>> groups(Set<Manhole> kept, List<Pipe> locked) {
    Map<Manhole, Manhole> next = new HashMap<>();
    locked.forEach(pipe -> next.put(pipe.getFrom(), pipe.getTo()));
    Map<Manhole, List<Manhole>> groups = new LinkedHashMap<>();
    for (Manhole pin : kept) {
      Manhole last = pin;
      while (next.containsKey(last)) {
        last = next.get(last);
      }
      groups.computeIfAbsent(last, end -> new ArrayList<>(List.of(end))).add(pin);
    }
    return groups.values();
  }

  private double distanceToJunction(Point point) {
    return network.junctions().stream()
        .mapToDouble(junction -> junction.centre().distance(point))
        .min()
        .orElse(0);
  }

  private void standInRoad(Manhole pin) {
    StreetNetwork.Spot spot = network.nearest(at(pin));
    OptionalInt taken = junctionFor(spot, at(pin));
    if (taken.isPresent()) {
      network.junctions().set(taken.getAsInt(), Junction.pinnedBy(pin));
    }
    junctions.put(
        pin,
        taken.orElseGet(
            () -> network.split(spot.street(), spot.chainage(), Junction.pinnedBy(pin))));
  }

  /** The free intersection at either end of a street whose manhole could stand at a point. */
  private OptionalInt junctionFor(StreetNetwork.Spot spot, Point point) {
    Street street = network.streets().get(spot.street());
    double length = street.centreline().getLength();
    int nearer = spot.chainage() < length / 2 ? street.start() : street.end();
    Junction junction = network.junctions().get(nearer);
    // The last manhole of a cul-de-sac must have the far side of the bulb within reach.
    double leeway =
        network.degree(nearer) == 1 ? rules.serviceReach() - junction.radius() : junction.radius();
    double room = Math.max(leeway, 2 * rules.minSeparation());
    boolean abreast = spot.chainage() == 0 || spot.chainage() == length;
    boolean near = abreast || junction.centre().distance(point) <= room;
    return !junction.fixed() && near ? OptionalInt.of(nearer) : OptionalInt.empty();
  }

  /** Joins manholes that all stand beside the road to it, by a straight run. */
  private void runToRoad(List<Manhole> group) throws InputException {
    boolean drainsRoad = group.get(0).getKind() == ManholeKind.OUTFALL;
    Manhole pin =
        drainsRoad
            ? Collections.min(
                group, Comparator.comparingDouble(each -> network.nearest(at(each)).distance()))
            : group.get(0);
    StreetNetwork.Spot spot = network.nearest(at(pin));
    if (spot.distance() > Survey.LONGEST_OUTLET) {
      throw new FarFromRoadException(pin, spot.distance(), rules.units());
    }
    int mouth = mouthFor(at(pin));
    int beside = junctions.get(pin);
    network.addFixed(
        drainsRoad ? mouth : beside,
        drainsRoad ? beside : mouth,
        Street.Kind.OUTLET,
        Optional.empty());
    warnings.add(
        String.format(
            Locale.ROOT,
            "%s stands outside the road. A straight outlet run of %s joins it.",
            PinChecks.name(pin),
            rules
                .units()
                .distance()
                .format(network.junctions().get(mouth).centre().distance(at(pin)))));
  }

  /** A junction for an outlet run, on the nearest street that has room for one. */
  private int mouthFor(Point pin) throws InputException {
    for (StreetNetwork.Spot spot : network.within(pin, Survey.LONGEST_OUTLET)) {
      for (double offset : OFFSETS) {
        OptionalInt mouth = mouthOn(spot, offset, pin);
        if (mouth.isPresent()) {
          return mouth.getAsInt();
        }
      }
    }
    throw new InputException(
        String.format(
            Locale.ROOT,
            "The road near (%.1f, %.1f) has no room for an outlet run. Move the outfall.",
            pin.x(),
            pin.y()));
  }

  /** The nearest place along one street with room for a manhole, and a clear run to the pin. */
  private OptionalInt mouthOn(StreetNetwork.Spot spot, double offset, Point pin) {
    LineString line = network.streets().get(spot.street()).centreline();
    double room = 1.05 * rules.minSeparation();
    for (int step = 0; step < 2 * line.getLength() + 2; step++) {
      double chainage = spot.chainage() + (step % 2 == 0 ? step / 2 : -(step + 1) / 2);
      Point mouth = corridor.clearNear(Lines.beside(line, Math.max(0, chainage), offset), ASIDE);
      OptionalInt taken = junctionFor(new StreetNetwork.Spot(spot.street(), chainage, 0), mouth);
      boolean crowded =
          network.junctions().stream()
              .anyMatch(other -> other.fixed() && other.centre().distance(mouth) < room);
      if (!crowded
          && corridor.covers(mouth)
          && isClear(mouth, pin)
          && (offset == 0 || rejoins(mouth, line, chainage))) {
        if (taken.isEmpty()) {
          return OptionalInt.of(network.split(spot.street(), chainage, Junction.fixedAt(mouth)));
        }
        network.junctions().set(taken.getAsInt(), Junction.fixedAt(mouth));
        return taken;
      }
    }
    return OptionalInt.empty();
  }

  /** Whether the street's pipes can get to a mouth beside its centreline, from either side. */
  private boolean rejoins(Point mouth, LineString line, double chainage) {
    return DoubleStream.of(Math.max(0, chainage - ASIDE), Math.max(0, chainage) + ASIDE)
        .noneMatch(along -> crossesFixed(Lines.straight(mouth, Lines.pointAt(line, along))));
  }

  private boolean crossesFixed(LineString line) {
    return network.streets().stream()
        .anyMatch(street -> street.isFixed() && street.centreline().crosses(line));
  }

  /** Whether an outlet run would keep off the other runs, and the manholes that cannot move. */
  private boolean isClear(Point mouth, Point pin) {
    LineString run = Lines.straight(mouth, pin);
    return !crossesFixed(run)
        && network.junctions().stream()
            .filter(other -> other.fixed() && !other.centre().equals(pin))
            .allMatch(other -> Lines.distance(run, other.centre()) >= PASSING);
  }

  /** Puts a locked pipe in the place of the stretch of road between its ends. */
  private void lay(Pipe pipe) {
    int from = junctions.get(pipe.getFrom());
    int to = junctions.get(pipe.getTo());
    Optional<Street> replaced =
        network.streets().stream()
            .filter(street -> !street.isFixed())
            .filter(
                street ->
                    (street.start() == from && street.end() == to)
                        || (street.start() == to && street.end() == from))
            .min(Comparator.comparingDouble(street -> street.centreline().getLength()))
            .filter(
                street ->
                    street.centreline().getLength()
                        <= DETOUR * Network.length(pipe) + rules.serviceReach());
    replaced.ifPresent(network.streets()::remove);
    network.addFixed(from, to, Street.Kind.LOCKED, Optional.of(pipe));
    if (replaced.isEmpty()) {
      passing.add(network.streets().get(network.streets().size() - 1));
    }
  }

  private static Point at(Manhole manhole) {
    return new Point(manhole.getX(), manhole.getY());
  }
}
