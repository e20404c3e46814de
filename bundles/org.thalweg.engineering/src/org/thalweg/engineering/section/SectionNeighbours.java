package org.thalweg.engineering.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.engineering.check.PlanChecker;
import org.thalweg.engineering.underground.BuriedLine;
import org.thalweg.engineering.underground.Crossing;
import org.thalweg.engineering.underground.Piece;
import org.thalweg.engineering.underground.Underground;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Network;

/** What else shows on a long section: the lines that it crosses, and another sewer beside it. */
public record SectionNeighbours(List<Crossed> crossed, List<Beside> beside) {
  public static final SectionNeighbours NONE = new SectionNeighbours(List.of(), List.of());

  /** A sewer further off than this, in metres, is in another street. */
  private static final double SAME_STREET = 15;

  /** A pipe that is at least so aligned with the section runs along it: about 30 degrees. */
  private static final double ALONG = 0.87;

  private static final double SHORTEST = 1;

  /**
   * A line that the section crosses, and whose level is known.
   *
   * @param clearance between the walls; NaN if the section's own pipe has no design
   * @param passedOver whether the section's own pipe is the higher
   */
  public record Crossed(
      double chainage, BuriedLine line, double invert, double clearance, boolean passedOver) {
    /** Whether there is less room than the rules ask. */
    public boolean isTooClose() {
      return clearance < line.gap().across() - PlanChecker.LENGTH_TOLERANCE;
    }
  }

  /** A stretch of another sewer's pipe, projected on to the section. */
  public record Beside(
      BuriedLine line, double start, double end, double startInvert, double endInvert) {}

  public static SectionNeighbours of(
      LongSection section, Network network, Underground underground) {
    List<Crossed> crossed = new ArrayList<>();
    List<Beside> beside = new ArrayList<>();
    for (LongSection.Reach reach : section.reaches()) {
      Optional<PipeDesign> design = network.design(reach.pipe());
      for (Crossing crossing :
          underground.crossings(reach.pipe(), design.map(PipeDesign::getDiameter).orElse(0.0))) {
        if (Double.isFinite(crossing.invert())) {
          crossed.add(
              new Crossed(
                  chainage(reach, crossing.share()),
                  crossing.other(),
                  crossing.invert(),
                  design.map(crossing::clearance).orElse(Double.NaN),
                  design.filter(crossing::isOver).isPresent()));
        }
      }
      for (Piece piece :
          underground.piecesNear(Network.line(reach.pipe()).getEnvelopeInternal(), SAME_STREET)) {
        project(piece, reach).ifPresent(beside::add);
      }
    }
    return new SectionNeighbours(crossed, beside);
  }

  /** The lowest level between two chainages; infinite if nothing lies there. */
  public double lowest(double from, double to) {
    return DoubleStream.concat(
            crossed.stream()
                .filter(each -> each.chainage >= from && each.chainage <= to)
                .mapToDouble(Crossed::invert),
            beside.stream()
                .filter(each -> each.end >= from && each.start <= to)
                .mapToDouble(each -> Math.min(each.startInvert, each.endInvert)))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static Optional<Beside> project(Piece piece, LongSection.Reach reach) {
    Arc course = Arc.of(reach.pipe());
    LineSegment other = piece.segment();
    double first = course.shareNearest(other.p0.x, other.p0.y);
    double last = course.shareNearest(other.p1.x, other.p1.y);
    double middle = (first + last) / 2;
    if (!piece.owner().isSewer()
        || Math.abs(last - first) * course.length() < SHORTEST
        || Math.abs(Math.cos(course.headingAt(middle) - other.angle())) < ALONG
        || other.distance(course.pointAt(middle)) > SAME_STREET) {
      return Optional.empty();
    }
    double start = chainage(reach, first) < chainage(reach, last) ? first : last;
    double end = first + last - start;
    return Optional.of(
            new Beside(
                piece.owner(),
                chainage(reach, start),
                chainage(reach, end),
                piece.invertAt(course.pointAt(start)),
                piece.invertAt(course.pointAt(end))))
        .filter(stretch -> Double.isFinite(stretch.startInvert));
  }

  private static double chainage(LongSection.Reach reach, double share) {
    return reach.start() + (reach.forward() ? share : 1 - share) * (reach.end() - reach.start());
  }
}
