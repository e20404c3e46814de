package org.thalweg.survey.corridor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.linearref.LengthIndexedLine;

/**
 * Bridges gaps in curbs by pairing loose ends, the likeliest pair first. Two ends pair where they
 * nearly touch, or where one curb plainly continues the other, as across a driveway. The two curbs
 * of an open road end do neither.
 */
final class Gaps {
  private static final double TOUCHING = 0.6;
  private static final double LONGEST = 30;

  /** A curb's heading is taken over this length, which evens out a jagged line. */
  private static final double HEADING_BASE = 4;

  private static final double SHARPEST_TURN = Math.toRadians(70);

  /** A corner may be missing, as at a ramp. The two curbs of an open end turn by 180 degrees. */
  private static final double SHARPEST_CORNER = Math.toRadians(130);

  private static final double LONGEST_CORNER = 12;

  /** A bridge may step aside by this much, and a share of its length: less than a road's width. */
  private static final double SIDESTEP = 1.5;

  private static final double SIDESTEP_SHARE = 0.08;

  private record End(int id, Coordinate at, double heading, LineString chain) {}

  private record Pair(End a, End b, double cost) {}

  private Gaps() {}

  /** The bridges for noded chains. They cross neither a curb nor each other. */
  static List<LineString> bridge(List<LineString> chains, Runnable checkpoint) {
    SegmentIndex curbs = new SegmentIndex(chains);
    Quadtree built = new Quadtree();
    BitSet used = new BitSet();
    List<LineString> bridges = new ArrayList<>();
    for (Pair pair : pairs(looseEnds(chains), checkpoint)) {
      checkpoint.run();
      if (used.get(pair.a.id) || used.get(pair.b.id)) {
        continue;
      }
      LineString bridge = Shapes.line(pair.a.at, pair.b.at);
      if (bridge.getLength() <= TOUCHING || isClear(bridge, curbs, built)) {
        used.set(pair.a.id);
        used.set(pair.b.id);
        built.insert(bridge.getEnvelopeInternal(), bridge);
        bridges.add(bridge);
      }
    }
    return bridges;
  }

  private static List<End> looseEnds(List<LineString> chains) {
    Map<Coordinate, Integer> degrees = new HashMap<>();
    for (LineString chain : chains) {
      degrees.merge(chain.getCoordinateN(0), 1, Integer::sum);
      degrees.merge(chain.getCoordinateN(chain.getNumPoints() - 1), 1, Integer::sum);
    }
    List<End> ends = new ArrayList<>();
    for (LineString chain : chains) {
      for (LineString inwards : List.of(chain, chain.reverse())) {
        Coordinate at = inwards.getCoordinateN(0);
        if (degrees.getOrDefault(at, 0) == 1) {
          Coordinate behind = new LengthIndexedLine(inwards).extractPoint(HEADING_BASE);
          ends.add(new End(ends.size(), at, Angle.angle(behind, at), chain));
        }
      }
    }
    return ends;
  }

  private static List<Pair> pairs(List<End> ends, Runnable checkpoint) {
    STRtree index = new STRtree();
    ends.forEach(end -> index.insert(new Envelope(end.at), end));
    List<Pair> pairs = new ArrayList<>();
    for (End a : ends) {
      checkpoint.run();
      Envelope window = new Envelope(a.at);
      window.expandBy(LONGEST);
      for (Object item : index.query(window)) {
        if (item instanceof End b && a.id < b.id && Double.isFinite(cost(a, b))) {
          pairs.add(new Pair(a, b, cost(a, b)));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::cost));
    return pairs;
  }

  /** The length of a bridge, raised by how far it turns; infinite where it is no likely curb. */
  private static double cost(End a, End b) {
    double length = a.at.distance(b.at);
    if (length > LONGEST || a.chain == b.chain && a.chain.getLength() < 2 * length) {
      return Double.POSITIVE_INFINITY;
    }
    double leaving = Angle.normalize(Angle.angle(a.at, b.at) - a.heading);
    double arriving = Angle.normalize(b.heading - Angle.angle(b.at, a.at));
    // A curb that bends turns the same way at both ends; a jump to the far curb turns back.
    double sidestep = length * Math.abs(Math.sin((leaving - arriving) / 2));
    boolean continues =
        Math.max(Math.abs(leaving), Math.abs(arriving)) <= SHARPEST_TURN
            && sidestep <= SIDESTEP + SIDESTEP_SHARE * length;
    boolean roundsCorner =
        length <= LONGEST_CORNER
            && leaving * arriving >= 0
            && Math.abs(leaving + arriving) <= SHARPEST_CORNER;
    return length <= TOUCHING || continues || roundsCorner
        ? length * (1 + leaving * leaving + arriving * arriving)
        : Double.POSITIVE_INFINITY;
  }

  private static boolean isClear(LineString bridge, SegmentIndex curbs, Quadtree built) {
    LineSegment span = new LineSegment(bridge.getCoordinateN(0), bridge.getCoordinateN(1));
    double margin = TOUCHING / 2 / span.getLength();
    if (!curbs.near(span.pointAlong(margin), span.pointAlong(1 - margin), 0).isEmpty()) {
      return false;
    }
    for (Object other : built.query(bridge.getEnvelopeInternal())) {
      if (bridge.intersects((LineString) other)) {
        return false;
      }
    }
    return true;
  }
}
