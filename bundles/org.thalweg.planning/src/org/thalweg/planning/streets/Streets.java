package org.thalweg.planning.streets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.NoDigArea;
import org.thalweg.model.Pipe;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Ground;
import org.thalweg.planning.Point;
import org.thalweg.planning.edges.RoadGraph;
import org.thalweg.planning.routing.Corridor;

/**
 * The streets of a site that reach an outfall, numbered as in their {@link RoadGraph}, and those
 * that do not. Immutable; the model objects that it names are only read.
 */
public final class Streets {
  /** How far apart a road's ground profile is sampled. */
  private static final double PROFILE_STEP = 5;

  private final List<Junction> junctions = new ArrayList<>();
  private final List<Street> streets = new ArrayList<>();
  private final List<Street> unserved;
  private final List<String> warnings;
  private final Geometry area;
  private final Ground ground;
  private final RoadGraph graph;

  private Streets(
      List<Junction> allJunctions,
      List<Street> allStreets,
      List<Street> unserved,
      List<String> warnings,
      Geometry area,
      Ground ground)
      throws InputException {
    this.unserved = new ArrayList<>(unserved);
    this.warnings = List.copyOf(warnings);
    this.area = area;
    this.ground = ground;
    int[] numbers = new int[allJunctions.size()];
    boolean[] drained = drained(allJunctions, allStreets);
    for (int junction = 0; junction < numbers.length; junction++) {
      numbers[junction] = junctions.size();
      if (drained[junction]) {
        junctions.add(allJunctions.get(junction));
      } else if (allJunctions.get(junction).pin().isPresent()) {
        throw new InputException(
            PinChecks.name(allJunctions.get(junction).pin().get())
                + " is locked, but cannot drain to any outfall. Unlock it and its pipes, or add an"
                + " outfall.");
      }
    }
    for (Street street : allStreets) {
      if (drained[street.start()] && drained[street.end()]) {
        streets.add(street.between(numbers[street.start()], numbers[street.end()]));
      } else {
        this.unserved.add(street);
      }
    }
    graph = buildGraph();
  }

  /** The streets of a neighborhood, with the outfalls and locks of a layout. */
  public static Streets of(
      Neighborhood neighborhood, Layout start, Corridor corridor, RuleSet rules, Ground ground)
      throws InputException {
    if (neighborhood.getRoads().isEmpty()) {
      throw new InputException("The site has no roads. Check the drawing, and survey it again.");
    }
    StreetNetwork network = new StreetNetwork(neighborhood);
    List<String> warnings = Pins.join(start, network, corridor, rules);
    List<Street> tips = NarrowEnds.trim(network, corridor, rules.serviceReach());
    return new Streets(
        network.junctions(), network.streets(), tips, warnings, neighborhood.getCorridor(), ground);
  }

  /** These streets less some that no pipe can pass, each with a sentence that says why. */
  public Streets without(Map<Integer, String> blocked) throws InputException {
    List<Street> open = new ArrayList<>();
    List<Street> closed = new ArrayList<>(unserved);
    for (int street = 0; street < streets.size(); street++) {
      (blocked.containsKey(street) ? closed : open).add(streets.get(street));
    }
    List<String> more = new ArrayList<>(warnings);
    more.addAll(new TreeMap<>(blocked).values());
    return new Streets(junctions, open, closed, more, area, ground);
  }

  /** These streets, where those that no-dig areas bar end short of them. This itself if none is. */
  public Streets stoppedBy(List<NoDigArea> areas, IntPredicate barred, RuleSet rules)
      throws InputException {
    Closures closures = new Closures(junctions, areas, rules.units());
    for (int street = 0; street < streets.size(); street++) {
      closures.add(streets.get(street), barred.test(street));
    }
    if (closures.closed().isEmpty()) {
      return this;
    }
    return new Streets(
        closures.junctions(),
        closures.open(),
        Stream.concat(unserved.stream(), closures.closed().stream()).toList(),
        Stream.concat(warnings.stream(), closures.warnings().stream()).toList(),
        area,
        ground);
  }

  /** The places of the manholes that a plan from this start will keep. */
  public static List<Point> pins(Layout start) {
    return Pins.kept(start).stream().map(pin -> new Point(pin.getX(), pin.getY())).toList();
  }

  /** Whether a plan keeps a pipe of its start as it is. */
  public static boolean isKept(Pipe pipe) {
    return Pins.isLocked(pipe);
  }

  public RoadGraph graph() {
    return graph;
  }

  /** The road from curb to curb, served or not. */
  public Geometry area() {
    return area;
  }

  public Ground ground() {
    return ground;
  }

  public Junction junction(int node) {
    return junctions.get(node);
  }

  public Street street(int road) {
    return streets.get(road);
  }

  public List<Street> unserved() {
    return Collections.unmodifiableList(unserved);
  }

  public List<String> warnings() {
    return warnings;
  }

  /** The ground at a junction's manhole. A kept manhole has its own, which may be surveyed. */
  public double groundAt(int node, Point at) {
    Optional<Manhole> pin = junctions.get(node).pin();
    return pin.isPresent() && Double.isFinite(pin.get().getGround())
        ? pin.get().getGround()
        : ground.levelAt(at.x(), at.y());
  }

  /** For each junction, whether it can drain to an outfall. */
  static boolean[] drained(List<Junction> junctions, List<Street> streets) {
    RoadGraph.Builder builder = RoadGraph.builder();
    junctions.forEach(junction -> builder.addNode(junction.centre(), 0, junction.isOutfall()));
    for (Street street : streets) {
      if (street.isFixed()) {
        builder.addFixedRoad(street.start(), street.end());
      } else {
        builder.addRoad(street.start(), street.end(), 1, 0, 0);
      }
    }
    RoadGraph all = builder.build();
    boolean[] drained = new boolean[junctions.size()];
    Deque<Integer> open = new ArrayDeque<>();
    IntStream.range(0, drained.length).filter(all::isOutfall).forEach(open::add);
    while (!open.isEmpty()) {
      int node = open.pop();
      drained[node] = true;
      for (int road : all.roadsAt(node)) {
        int above = all.across(road, node);
        if (!drained[above] && all.canDrain(above, road)) {
          drained[above] = true;
          open.add(above);
        }
      }
    }
    return drained;
  }

  private RoadGraph buildGraph() throws InputException {
    RoadGraph.Builder builder = RoadGraph.builder();
    for (int node = 0; node < junctions.size(); node++) {
      Point centre = junctions.get(node).centre();
      builder.addNode(
          centre, known(groundAt(node, centre), centre), junctions.get(node).isOutfall());
    }
    for (Street street : streets) {
      if (street.isFixed()) {
        builder.addFixedRoad(street.start(), street.end());
        continue;
      }
      double length = street.centreline().getLength();
      double[] profile = new double[(int) Math.ceil(length / PROFILE_STEP) + 1];
      for (int sample = 0; sample < profile.length; sample++) {
        Point at = Lines.pointAt(street.centreline(), length * sample / (profile.length - 1));
        profile[sample] = known(ground.levelAt(at.x(), at.y()), at);
      }
      builder.addRoad(street.start(), street.end(), length, profile);
    }
    return builder.build();
  }

  private static double known(double level, Point at) throws InputException {
    if (Double.isNaN(level)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "The terrain has no height at (%.1f, %.1f). Give terrain that covers the streets and"
                  + " the outfalls.",
              at.x(),
              at.y()));
    }
    return level;
  }
}
