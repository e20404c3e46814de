package org.thalweg.planning.design;

import java.util.List;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Ground;
import org.thalweg.planning.Point;

/**
 * What a design must fit for one pipe and the manhole at its upstream end. Immutable. Lengths and
 * levels are metres, and flows are cubic metres a second. A lock that is not set reads as NaN.
 */
public final class PipeSpec {
  private final double length;
  private final double groundUp;
  private final double groundDown;
  private final double flow;
  private final Limits limits;
  private final Course course;

  private record Course(
      double headingUp, double headingDown, Hollows hollows, List<CrossedLine> crossings) {
    static final Course UNKNOWN = new Course(Double.NaN, Double.NaN, Hollows.NONE, List.of());
  }

  private record Limits(
      double diameter,
      double invertUp,
      double invertDown,
      double lowestInvertDown,
      boolean existingPipe,
      boolean existingManhole) {
    static final Limits NONE =
        new Limits(Double.NaN, Double.NaN, Double.NaN, Double.NEGATIVE_INFINITY, false, false);
  }

  private PipeSpec(
      double length,
      double groundUp,
      double groundDown,
      double flow,
      Limits limits,
      Course course) {
    this.length = length;
    this.groundUp = groundUp;
    this.groundDown = groundDown;
    this.flow = flow;
    this.limits = limits;
    this.course = course;
  }

  /** A new pipe from a new manhole, with nothing locked. */
  public static PipeSpec of(double length, double groundUp, double groundDown, double flow) {
    if (!(length > 0 && flow >= 0 && Double.isFinite(length + groundUp + groundDown + flow))) {
      throw new IllegalArgumentException(
          "A pipe needs a length over 0, a flow of 0 or more, and a ground level at each end");
    }
    return new PipeSpec(length, groundUp, groundDown, flow, Limits.NONE, Course.UNKNOWN);
  }

  /**
   * This pipe between two places, with its heading and the ground on its way if the rules ask for
   * them. Without this, it makes no turn and its ground is straight from end to end.
   */
  public PipeSpec between(Point from, Point to, Ground ground, RuleSet rules) {
    return along(Arc.between(from.x(), from.y(), to.x(), to.y(), 0), ground, rules);
  }

  /** The same for a pipe that may be curved. */
  public PipeSpec along(Arc arc, Ground ground, RuleSet rules) {
    if (!rules.dropsAtTurns() && !rules.coversWholePipe()) {
      return this;
    }
    double heading = rules.dropsAtTurns() ? arc.headingAt(0) : Double.NaN;
    Course known =
        new Course(
            heading,
            heading + arc.sweep(),
            rules.coversWholePipe() ? Hollows.under(this, arc, ground) : Hollows.NONE,
            course.crossings);
    return new PipeSpec(length, groundUp, groundDown, flow, limits, known);
  }

  /** This pipe with the lines that it must pass over or under. */
  public PipeSpec withCrossings(List<CrossedLine> lines) {
    Course known =
        new Course(course.headingUp, course.headingDown, course.hollows, List.copyOf(lines));
    return new PipeSpec(length, groundUp, groundDown, flow, limits, known);
  }

  /** This pipe with another design flow. */
  public PipeSpec withFlow(double other) {
    return new PipeSpec(length, groundUp, groundDown, other, limits, course);
  }

  /** This pipe as a new one, with nothing locked and no outfall's level to meet. */
  PipeSpec unlocked() {
    return with(Limits.NONE);
  }

  /** This pipe with these locks in place of its own; NaN leaves a value free. */
  public PipeSpec withLocks(double diameter, double invertUp, double invertDown) {
    return with(
        new Limits(
            diameter, invertUp, invertDown, lowestInvertDown(), isExisting(), isManholeExisting()));
  }

  /** This pipe, ending no lower than a level. */
  public PipeSpec withLowestInvertDown(double level) {
    return with(
        new Limits(
            lockedDiameter(),
            lockedInvertUp(),
            lockedInvertDown(),
            level,
            isExisting(),
            isManholeExisting()));
  }

  /** This pipe, saying whether it and its upstream manhole are already built. */
  public PipeSpec withExisting(boolean pipe, boolean manhole) {
    return with(
        new Limits(
            lockedDiameter(),
            lockedInvertUp(),
            lockedInvertDown(),
            lowestInvertDown(),
            pipe,
            manhole));
  }

  /** The horizontal length. */
  public double length() {
    return length;
  }

  public double groundUp() {
    return groundUp;
  }

  public double groundDown() {
    return groundDown;
  }

  public double flow() {
    return flow;
  }

  /** The direction at its start, in radians; NaN unless it is known and the rules ask for it. */
  public double headingUp() {
    return course.headingUp;
  }

  /** The direction at its end, which differs only if it is curved. */
  public double headingDown() {
    return course.headingDown;
  }

  /** How far the flow turns into this pipe from a heading, in degrees; NaN if that is not known. */
  public double turnFrom(double arriving) {
    return Math.toDegrees(Math.abs(Math.IEEEremainder(course.headingUp - arriving, 2 * Math.PI)));
  }

  /** Whether the ground dips between its ends, so that the cover there may decide its levels. */
  public boolean crossesHollow() {
    return course.hollows != Hollows.NONE;
  }

  /**
   * The lines that it must pass over or under; none if it is as built. A {@link LevelWindow} does
   * not take them into account.
   */
  public List<CrossedLine> crossings() {
    return course.crossings.isEmpty() || isAsBuilt() ? List.of() : course.crossings;
  }

  Hollows hollows() {
    return course.hollows;
  }

  public double lockedDiameter() {
    return limits.diameter;
  }

  public double lockedInvertUp() {
    return limits.invertUp;
  }

  public double lockedInvertDown() {
    return limits.invertDown;
  }

  /** Negative infinity unless an outfall sets it. */
  public double lowestInvertDown() {
    return limits.lowestInvertDown;
  }

  /** Whether the pipe is already built, and so costs nothing. */
  public boolean isExisting() {
    return limits.existingPipe;
  }

  /** Whether the upstream manhole is already built, and so costs nothing. */
  public boolean isManholeExisting() {
    return limits.existingManhole;
  }

  /**
   * Whether the pipe exists with its size and both levels known. It is then left as it is, even if
   * it breaks the rules, and so is its joint with another such pipe. New pipes must still fit it.
   */
  public boolean isAsBuilt() {
    return limits.existingPipe
        && !Double.isNaN(limits.diameter + limits.invertUp + limits.invertDown);
  }

  private PipeSpec with(Limits changed) {
    return new PipeSpec(length, groundUp, groundDown, flow, changed, course);
  }
}
