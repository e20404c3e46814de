package org.thalweg.compare.diff;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;

/**
 * Finds the pipes of two plans that serve the same stretch of road: those between the same two
 * manholes, and else those that run beside each other. Several may run beside one.
 */
final class PipeMatch {
  /** About the width of a road, in metres. */
  private static final double BESIDE = 15;

  /** How far past the end of a pipe another still runs beside it, as on the outside of a bend. */
  private static final double OVERHANG = 3;

  /** The cosine of the widest angle between pipes in one road. */
  private static final double ALIGNED = Math.cos(Math.toRadians(50));

  private final Pairs<Pipe> sameEnds;
  private final Pairs<Manhole> manholes;
  private final Map<Pipe, Pipe> besideAfter;
  private final Map<Pipe, Pipe> besideBefore;

  PipeMatch(Layout before, Layout after, Network second, Pairs<Manhole> manholes) {
    this.manholes = manholes;
    sameEnds = new Pairs<>(before.getPipes(), after.getPipes());
    before.getPipes().forEach(pipe -> pairWith(pipe, pipe.getFrom(), pipe.getTo(), second));
    before.getPipes().forEach(pipe -> pairWith(pipe, pipe.getTo(), pipe.getFrom(), second));
    besideAfter = beside(sameEnds.unpairedBefore(), sameEnds.unpairedAfter());
    besideBefore = beside(sameEnds.unpairedAfter(), sameEnds.unpairedBefore());
  }

  Optional<Pipe> after(Pipe pipe) {
    return besideAfter.containsKey(pipe)
        ? Optional.of(besideAfter.get(pipe))
        : sameEnds.after(pipe);
  }

  Optional<Pipe> before(Pipe pipe) {
    return besideBefore.containsKey(pipe)
        ? Optional.of(besideBefore.get(pipe))
        : sameEnds.before(pipe);
  }

  /** Whether a pipe of the second plan joins the same manholes as one of the first. */
  boolean keepsEnds(Pipe pipe) {
    return sameEnds.before(pipe).isPresent();
  }

  boolean isReversed(Pipe old, Pipe pipe) {
    return keepsEnds(pipe)
        ? !manholes.after(old.getFrom()).equals(Optional.of(pipe.getFrom()))
        : cosine(Places.line(old), Places.line(pipe)) < 0;
  }

  private void pairWith(Pipe pipe, Manhole from, Manhole to, Network second) {
    for (Pipe other : manholes.after(from).map(second::leaving).orElse(List.of())) {
      if (manholes.after(to).equals(Optional.of(other.getTo()))) {
        sameEnds.offer(pipe, other);
      }
    }
  }

  /** For each pipe, the other that passes its middle most closely, if any runs beside it. */
  private static Map<Pipe, Pipe> beside(List<Pipe> pipes, List<Pipe> others) {
    STRtree index = new STRtree();
    for (Pipe other : others) {
      LineSegment line = Places.line(other);
      index.insert(new Envelope(line.p0, line.p1), other);
    }
    Map<Pipe, Pipe> found = new HashMap<>();
    for (Pipe pipe : pipes) {
      LineSegment line = Places.line(pipe);
      Envelope near = new Envelope(line.midPoint());
      near.expandBy(BESIDE);
      double least = Double.POSITIVE_INFINITY;
      for (Object item : index.query(near)) {
        if (item instanceof Pipe other && mismatch(line, Places.line(other)) < least) {
          least = mismatch(line, Places.line(other));
          found.put(pipe, other);
        }
      }
    }
    return found;
  }

  /** Whether the middle of a line lies beside another, and both run the same way. */
  static boolean runsBeside(LineSegment line, LineSegment other) {
    return Double.isFinite(mismatch(line, other));
  }

  private static double mismatch(LineSegment line, LineSegment other) {
    Coordinate middle = line.midPoint();
    double distance = other.distance(middle);
    if (distance > BESIDE) {
      return Double.POSITIVE_INFINITY;
    }
    double alignment = Math.abs(cosine(line, other));
    double overhang = (Math.abs(other.projectionFactor(middle) - 0.5) - 0.5) * other.getLength();
    return alignment >= ALIGNED && overhang <= OVERHANG
        ? distance + BESIDE * (1 - alignment)
        : Double.POSITIVE_INFINITY;
  }

  private static double cosine(LineSegment one, LineSegment other) {
    return Math.cos(one.angle() - other.angle());
  }
}
