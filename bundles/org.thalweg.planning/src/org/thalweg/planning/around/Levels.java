package org.thalweg.planning.around;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.underground.BuriedLine;
import org.thalweg.engineering.underground.Piece;
import org.thalweg.engineering.underground.Underground;
import org.thalweg.model.query.Arc;
import org.thalweg.planning.design.CrossedLine;
import org.thalweg.planning.design.PipeSpec;

/** Tells a design which levels each pipe must keep out of where it crosses a line. Thread safe. */
public final class Levels {
  /** Nothing to cross. */
  public static final Levels NONE = new Levels(box -> List.of(), 0);

  /** Keeps a clearance once places and levels are rounded, in metres. */
  private static final double MARGIN = 5e-4;

  private final Function<Envelope, List<Piece>> near;
  private final double widest;

  private Levels(Function<Envelope, List<Piece>> near, double widest) {
    this.near = near;
    this.widest = widest;
  }

  /**
   * The lines of an underground that was read under the {@linkplain RuleSet#binding binding} rules.
   */
  public static Levels of(Underground underground, RuleSet rules) {
    double widest = Collections.max(rules.diameters());
    return underground.pieces().isEmpty()
        ? NONE
        : new Levels(box -> underground.piecesNear(box, widest), widest);
  }

  /** A pipe with the lines that it crosses. One whose level is unknown is passed over. */
  public PipeSpec crossed(PipeSpec pipe, Arc course) {
    if (this == NONE) {
      return pipe;
    }
    LineString line = course.line();
    List<CrossedLine> crossed = new ArrayList<>();
    for (Piece piece : near.apply(line.getEnvelopeInternal())) {
      for (Coordinate place : meetings(line.getCoordinates(), piece)) {
        BuriedLine other = piece.owner();
        double invert = piece.invertAt(place);
        double gap = other.gap().across() + MARGIN;
        if (Double.isFinite(invert)) {
          crossed.add(
              CrossedLine.of(
                  other.title(),
                  course.shareNearest(place.x, place.y),
                  invert - gap,
                  invert + other.diameter() + gap));
        }
      }
    }
    return crossed.isEmpty() ? pipe : pipe.withCrossings(crossed);
  }

  /** The size is not known yet, so a utility that ends within the widest pipe's reach counts. */
  private List<Coordinate> meetings(Coordinate[] course, Piece piece) {
    List<Coordinate> places = new ArrayList<>();
    for (int i = 1; i < course.length; i++) {
      Coordinate place = new LineSegment(course[i - 1], course[i]).intersection(piece.segment());
      if (place != null) {
        places.add(place);
      }
    }
    if (places.isEmpty() && !piece.owner().isSewer()) {
      places.addAll(piece.looseEnds());
      places.removeIf(end -> Distance.pointToSegmentString(end, course) >= widest / 2);
    }
    return places;
  }
}
