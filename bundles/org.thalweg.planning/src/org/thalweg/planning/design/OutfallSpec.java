package org.thalweg.planning.design;

/** What a design must fit at an outfall. Immutable. Levels are metres. */
public final class OutfallSpec {
  private final double ground;
  private final double invert;
  private final boolean fixed;
  private final boolean existing;

  private OutfallSpec(double ground, double invert, boolean fixed, boolean existing) {
    this.ground = ground;
    this.invert = invert;
    this.fixed = fixed;
    this.existing = existing;
  }

  /** A new outfall that takes pipes at any legal depth. */
  public static OutfallSpec at(double ground) {
    return new OutfallSpec(ground, Double.NEGATIVE_INFINITY, false, false);
  }

  /** This outfall, where every pipe must end at exactly this level. */
  public OutfallSpec withFixedInvert(double level) {
    return new OutfallSpec(ground, level, true, existing);
  }

  /** This outfall, where no pipe may end below this level. */
  public OutfallSpec withLowestInvert(double level) {
    return new OutfallSpec(ground, level, false, existing);
  }

  /** This outfall, saying whether it is already built and so costs nothing. */
  public OutfallSpec withExisting(boolean built) {
    return new OutfallSpec(ground, invert, fixed, built);
  }

  public double ground() {
    return ground;
  }

  public boolean isExisting() {
    return existing;
  }

  /** A pipe that ends here, with the outfall's level among its own limits. Its own lock wins. */
  public PipeSpec constrain(PipeSpec last) {
    if (invert == Double.NEGATIVE_INFINITY) {
      return last;
    }
    PipeSpec bounded = last.withLowestInvertDown(Math.max(invert, last.lowestInvertDown()));
    return fixed && Double.isNaN(last.lockedInvertDown())
        ? bounded.withLocks(last.lockedDiameter(), last.lockedInvertUp(), invert)
        : bounded;
  }
}
