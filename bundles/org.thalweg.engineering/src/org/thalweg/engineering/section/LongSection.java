package org.thalweg.engineering.section;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Ground;
import org.thalweg.model.query.Network;

/**
 * A route unrolled along its chainage. All figures are metres; those that need a design are NaN
 * without one.
 */
public record LongSection(List<Station> stations, List<Reach> reaches, List<Spot> ground) {
  private static final double SAMPLE_STEP = 2;
  private static final int MOST_SAMPLES_PER_PIPE = 200;

  /**
   * A manhole on the section.
   *
   * @param fall from the route's arriving pipe to its leaving one: negative where the flow is
   *     lifted
   */
  public record Station(
      Manhole manhole, double chainage, double ground, double invert, double fall, boolean lift) {}

  /**
   * A pipe on the section, with its inverts at the lower and the higher chainage.
   *
   * @param forward whether it drains towards the higher chainage
   */
  public record Reach(
      Pipe pipe,
      double start,
      double end,
      double startInvert,
      double endInvert,
      double diameter,
      boolean forward,
      boolean forceMain) {

    public boolean isDesigned() {
      return !Double.isNaN(diameter);
    }

    /** The fall in the direction of flow, over the length: negative if the pipe runs uphill. */
    public double slope() {
      return (forward ? 1 : -1) * (startInvert - endInvert) / (end - start);
    }
  }

  /** A ground level. */
  public record Spot(double chainage, double level) {}

  public static LongSection of(Route route, Network network, Ground terrain) {
    List<Manhole> manholes = route.manholes();
    List<Reach> reaches = new ArrayList<>();
    List<Spot> ground = new ArrayList<>(List.of(new Spot(0, route.start().getGround())));
    double chainage = 0;
    for (int i = 0; i < route.pipes().size(); i++) {
      Reach reach = reach(route.pipes().get(i), manholes.get(i), chainage, network);
      reaches.add(reach);
      sample(terrain, manholes.get(i + 1), reach, ground);
      chainage = reach.end();
    }
    List<Station> stations = new ArrayList<>();
    for (int i = 0; i < manholes.size(); i++) {
      Manhole manhole = manholes.get(i);
      boolean inner = i > 0 && i < reaches.size();
      double fall = inner ? fall(reaches.get(i - 1), reaches.get(i)) : Double.NaN;
      stations.add(
          new Station(
              manhole,
              i == 0 ? 0 : reaches.get(i - 1).end(),
              manhole.getGround(),
              network.invert(manhole),
              network.isLiftStation(manhole) ? -lift(manhole, network) : fall,
              network.isLiftStation(manhole)));
    }
    return new LongSection(stations, reaches, ground);
  }

  /** From a manhole's lowest invert up to that of its outlet, unless that is a force main. */
  public static double lift(Manhole manhole, Network network) {
    return network.leaving(manhole).stream()
        .flatMap(pipe -> network.design(pipe).stream())
        .filter(outlet -> !outlet.isForceMain())
        .mapToDouble(outlet -> outlet.getInvertUp() - network.invert(manhole))
        .findFirst()
        .orElse(Double.NaN);
  }

  public double length() {
    return stations.get(stations.size() - 1).chainage();
  }

  /** The lowest and highest levels of the pipes and ground that show between two chainages. */
  public DoubleSummaryStatistics levels(double from, double to) {
    DoubleStream.Builder levels = DoubleStream.builder();
    double first = length();
    double last = 0;
    for (Reach reach : reaches) {
      if (reach.end() >= from && reach.start() <= to) {
        first = Math.min(first, reach.start());
        last = Math.max(last, reach.end());
        levels.add(reach.startInvert()).add(reach.startInvert() + reach.diameter());
        levels.add(reach.endInvert()).add(reach.endInvert() + reach.diameter());
      }
    }
    for (Spot spot : ground) {
      if (spot.chainage() >= first && spot.chainage() <= last) {
        levels.add(spot.level());
      }
    }
    for (Station station : stations) {
      if (station.chainage() >= first && station.chainage() <= last) {
        levels.add(station.invert());
      }
    }
    return levels.build().filter(Double::isFinite).summaryStatistics();
  }

  private static Reach reach(Pipe pipe, Manhole near, double start, Network network) {
    Optional<PipeDesign> design = network.design(pipe);
    double up = design.map(PipeDesign::getInvertUp).orElse(Double.NaN);
    double down = design.map(PipeDesign::getInvertDown).orElse(Double.NaN);
    boolean forward = pipe.getFrom() == near;
    return new Reach(
        pipe,
        start,
        start + Network.length(pipe),
        forward ? up : down,
        forward ? down : up,
        design.map(PipeDesign::getDiameter).orElse(Double.NaN),
        forward,
        network.isForceMain(pipe));
  }

  private static double fall(Reach before, Reach after) {
    if (before.forward() != after.forward()) {
      return Double.NaN;
    }
    return (before.forward() ? 1 : -1) * (before.endInvert() - after.startInvert());
  }

  private static void sample(Ground terrain, Manhole far, Reach reach, List<Spot> ground) {
    double length = reach.end() - reach.start();
    int steps = (int) Math.min(MOST_SAMPLES_PER_PIPE, Math.ceil(length / SAMPLE_STEP));
    for (int step = 1; step < steps; step++) {
      double share = (double) step / steps;
      Coordinate place = Arc.of(reach.pipe()).pointAt(reach.forward() ? share : 1 - share);
      double level = terrain.levelAt(place.x, place.y);
      if (!Double.isNaN(level)) {
        ground.add(new Spot(reach.start() + share * length, level));
      }
    }
    ground.add(new Spot(reach.end(), far.getGround()));
  }
}
