package org.thalweg.planning.design;

/**
 * A utility or another sewer that a pipe crosses, as a band of levels that the pipe's bore must
 * stay out of at one place. The band takes in the clearance. Immutable.
 */
public final class CrossedLine {
  private final String name;
  private final double share;
  private final double bottom;
  private final double top;

  private CrossedLine(String name, double share, double bottom, double top) {
    this.name = name;
    this.share = share;
    this.bottom = bottom;
    this.top = top;
  }

  /** Each argument is what the method of its name returns. */
  public static CrossedLine of(String name, double share, double bottom, double top) {
    if (!(share >= 0 && share <= 1 && bottom <= top)) {
      throw new IllegalArgumentException(
          "A crossing needs a share from 0 to 1, and a top that is not below its bottom");
    }
    return new CrossedLine(name, share, bottom, top);
  }

  /** What is crossed, within a sentence. */
  public String name() {
    return name;
  }

  /** How far along the pipe it lies, from 0 upstream to 1. */
  public double share() {
    return share;
  }

  /** The highest crown of a pipe that passes under. */
  public double bottom() {
    return bottom;
  }

  /** The lowest invert of a pipe that passes over. */
  public double top() {
    return top;
  }

  /** Whether a pipe between two invert levels passes over or under. */
  public boolean isClearedBy(double diameter, double up, double down) {
    double invert = up + share * (down - up);
    return invert >= top - LevelWindow.SLACK || invert + diameter <= bottom + LevelWindow.SLACK;
  }
}
