package org.thalweg.engineering.section;

/** Where the cover between manholes is measured: at even steps of about 2 m at most. */
public final class CoverStations {
  private static final double STEP = 2;

  /** Keeps a pipe of a round length to one number of steps, however its ends were rounded. */
  private static final double LEEWAY = 0.013;

  private CoverStations() {}

  /** The number of equal steps into which a pipe of this length is divided. */
  public static int steps(double length) {
    return Math.max(1, (int) Math.ceil((length - LEEWAY) / STEP));
  }
}
