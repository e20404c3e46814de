package org.thalweg.engineering.underground;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.Alternative;
import org.thalweg.model.Manhole;
import org.thalweg.model.NoDigArea;
import org.thalweg.model.Obstacle;
import org.thalweg.model.Pipe;
import org.thalweg.model.Site;
import org.thalweg.model.Utility;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Ground;
import org.thalweg.model.query.Network;
import org.thalweg.model.query.Systems;
import org.thalweg.model.terrain.Grounds;

/**
 * A site's obstacles and some of its sewer systems as they were when this was made, found by place.
 * It says what lies where, and judges nothing. Thread safe.
 */
public final class Underground {
  /** Two crossings of one line that are closer than this, in metres, are one. */
  private static final double SAME_PLACE = 0.01;

  /** A manhole of another system, and its name within a sentence. */
  public record Chamber(String title, Coordinate place) {}

  private final List<BuriedLine> lines = new ArrayList<>();
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Chamber> chambers = new ArrayList<>();
  private final List<NoDigArea> areas = new ArrayList<>();
  private final HPRtree pieceIndex = new HPRtree();
  private final HPRtree chamberIndex = new HPRtree();

  private Underground(
      List<Obstacle> obstacles, List<Alternative> systems, RuleSet rules, Ground ground) {
    for (Obstacle obstacle : obstacles) {
      if (obstacle instanceof Utility utility) {
        lines.add(BuriedLine.of(utility, rules, ground));
      } else if (obstacle instanceof NoDigArea area) {
        areas.add(area);
      }
    }
    systems.forEach(system -> add(system, rules));
    lines.forEach(line -> pieces.addAll(Piece.of(line)));
    for (Piece piece : pieces) {
      Envelope box = new Envelope(piece.segment().p0, piece.segment().p1);
      box.expandBy(piece.owner().diameter() / 2 + piece.owner().gap().beside());
      pieceIndex.insert(box, piece);
    }
    chambers.forEach(chamber -> chamberIndex.insert(new Envelope(chamber.place()), chamber));
    pieceIndex.build();
    chamberIndex.build();
  }

  /**
   * All that an alternative must keep clear of: the obstacles, and the systems before it.
   *
   * @param ground the site's levels, or {@link Ground#UNKNOWN} to have them read if needed
   */
  public static Underground before(
      Site site, Alternative alternative, RuleSet rules, Ground ground) {
    return of(site, Systems.earlier(site, alternative), rules, ground);
  }

  /** A site's obstacles with some of its systems. */
  public static Underground of(Site site, List<Alternative> systems, RuleSet rules, Ground ground) {
    boolean unread = ground == Ground.UNKNOWN && !site.getObstacles().isEmpty();
    return new Underground(
        site.getObstacles(), systems, rules, unread ? Grounds.of(site.getTerrain()) : ground);
  }

  /** One system, without any obstacle. */
  public static Underground of(Alternative system, RuleSet rules) {
    return new Underground(List.of(), List.of(system), rules, Ground.UNKNOWN);
  }

  /** What people call a system. */
  public static String name(Alternative system) {
    return system.getName().isBlank() ? system.getId() : system.getName();
  }

  public boolean isEmpty() {
    return lines.isEmpty() && chambers.isEmpty() && areas.isEmpty();
  }

  public List<Piece> pieces() {
    return Collections.unmodifiableList(pieces);
  }

  public List<Chamber> chambers() {
    return Collections.unmodifiableList(chambers);
  }

  public List<NoDigArea> areas() {
    return Collections.unmodifiableList(areas);
  }

  /** Every piece whose separation reaches to within a margin of a box, and perhaps others. */
  public List<Piece> piecesNear(Envelope box, double margin) {
    return near(pieceIndex, box, margin, Piece.class);
  }

  /** Every manhole within a margin of a box, and perhaps others. */
  public List<Chamber> chambersNear(Envelope box, double margin) {
    return near(chamberIndex, box, margin, Chamber.class);
  }

  /** Where a pipe of some size meets buried lines in plan, in the order of flow. */
  public List<Crossing> crossings(Pipe pipe, double diameter) {
    List<Crossing> found = new ArrayList<>();
    LineString line = Network.line(pipe);
    Arc course = Arc.of(pipe);
    for (Piece piece : piecesNear(line.getEnvelopeInternal(), diameter)) {
      for (Coordinate place : meetings(line, diameter, piece)) {
        if (found.stream()
            .noneMatch(
                known ->
                    known.other() == piece.owner() && known.place().distance(place) < SAME_PLACE)) {
          found.add(
              new Crossing(
                  piece.owner(),
                  place,
                  course.shareNearest(place.x, place.y),
                  piece.invertAt(place)));
        }
      }
    }
    found.sort(Comparator.comparingDouble(Crossing::share));
    return found;
  }

  /** Where the axes intersect, or else where a utility ends within the pipe's width. */
  private static List<Coordinate> meetings(LineString line, double diameter, Piece piece) {
    List<Coordinate> places = new ArrayList<>();
    Coordinate[] points = line.getCoordinates();
    for (int i = 1; i < points.length; i++) {
      Coordinate place = piece.segment().intersection(new LineSegment(points[i - 1], points[i]));
      if (place != null) {
        places.add(place);
      }
    }
    return places.isEmpty()
        ? piece.looseEnds().stream()
            .filter(end -> Distance.pointToSegmentString(end, points) < diameter / 2)
            .toList()
        : places;
  }

  private void add(Alternative system, RuleSet rules) {
    Network network = Network.of(system);
    for (Pipe pipe : system.getLayout().getPipes()) {
      if (Network.length(pipe) > 0) {
        lines.add(BuriedLine.of(pipe, network.design(pipe), system, rules));
      }
    }
    for (Manhole manhole : system.getLayout().getManholes()) {
      Coordinate place = new Coordinate(manhole.getX(), manhole.getY());
      if (place.isValid()) {
        chambers.add(new Chamber("manhole " + manhole.getId() + " of " + name(system), place));
      }
    }
  }

  private static <T> List<T> near(HPRtree index, Envelope box, double margin, Class<T> type) {
    Envelope wider = new Envelope(box);
    wider.expandBy(margin);
    List<T> found = new ArrayList<>();
    index.query(wider, item -> found.add(type.cast(item)));
    return found;
  }
}
