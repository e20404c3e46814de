package org.thalweg.engineering;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * How far a sewer keeps from utilities and from another sewer. Immutable; lengths are metres.
 *
 * <p>Two lines <em>cross</em> where they meet at the crossing angle or more, and then need only the
 * vertical clearance. At any flatter angle they run <em>beside</em> each other, and need the
 * horizontal separation. Both are measured from wall to wall.
 */
public final class Clearances {
  /** What serves where a rule set states nothing. */
  public static final Clearances STANDARD = builder().build();

  private final Gap fromUtility;
  private final Gap fromSewer;
  private final Map<String, Gap> byName;
  private final double manholeSeparation;
  private final double crossingAngle;
  private final double assumedCover;
  private final double assumedDiameter;

  /**
   * The room between two lines.
   *
   * @param beside in plan, where they run beside each other
   * @param across in level, where they cross
   */
  public record Gap(double beside, double across) {
    public Gap {
      requireLength(beside);
      requireLength(across);
    }
  }

  private Clearances(Builder builder) {
    fromUtility = builder.fromUtility;
    fromSewer = builder.fromSewer;
    byName = Map.copyOf(builder.byName);
    manholeSeparation = builder.manholeSeparation;
    crossingAngle = builder.crossingAngle;
    assumedCover = builder.assumedCover;
    assumedDiameter = builder.assumedDiameter;
  }

  /** These, with no vertical clearance: crossing pipes need only miss each other. */
  Clearances touching() {
    Builder builder =
        builder()
            .fromUtility(new Gap(fromUtility.beside, 0))
            .fromSewer(new Gap(fromSewer.beside, 0));
    byName.forEach((name, gap) -> builder.fromUtility(name, new Gap(gap.beside, 0)));
    return builder
        .manholeSeparation(manholeSeparation)
        .crossingAngle(crossingAngle)
        .assumedCover(assumedCover)
        .assumedDiameter(assumedDiameter)
        .build();
  }

  /** A builder that starts from the standard figures. */
  public static Builder builder() {
    return new Builder();
  }

  /** The gap from a utility of this name, in any case of letters. */
  public Gap fromUtility(String name) {
    return byName.getOrDefault(key(name), fromUtility);
  }

  public Gap fromSewer() {
    return fromSewer;
  }

  /** From the centre of a manhole to the wall of a utility, or of a pipe of another system. */
  public double manholeSeparation() {
    return manholeSeparation;
  }

  /** The least angle of a crossing, in degrees. */
  public double crossingAngle() {
    return crossingAngle;
  }

  /** The depth to the top of a utility that has neither levels nor a cover of its own. */
  public double assumedCover() {
    return assumedCover;
  }

  /** The size of a utility that has none of its own. */
  public double assumedDiameter() {
    return assumedDiameter;
  }

  private static String key(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }

  private static double requireLength(double metres) {
    if (!(metres >= 0 && Double.isFinite(metres))) {
      throw new IllegalArgumentException("a clearance must be a length of 0 or more");
    }
    return metres;
  }

  /** Collects the figures. Each method sets what the method of that name returns. */
  public static final class Builder {
    private Gap fromUtility = new Gap(3, 0.45);
    private Gap fromSewer = new Gap(2, 0.3);
    private final Map<String, Gap> byName = new HashMap<>();
    private double manholeSeparation = 1.2;
    private double crossingAngle = 45;
    private double assumedCover = 1.2;
    private double assumedDiameter = 0.2;

    private Builder() {}

    /** Sets the gap from every utility whose name has none of its own. */
    public Builder fromUtility(Gap gap) {
      fromUtility = gap;
      return this;
    }

    public Builder fromUtility(String name, Gap gap) {
      byName.put(key(name), gap);
      return this;
    }

    public Builder fromSewer(Gap gap) {
      fromSewer = gap;
      return this;
    }

    public Builder manholeSeparation(double metres) {
      manholeSeparation = requireLength(metres);
      return this;
    }

    public Builder crossingAngle(double degrees) {
      if (!(degrees > 0 && degrees < 90)) {
        throw new IllegalArgumentException("the crossing angle must be between 0 and 90 degrees");
      }
      crossingAngle = degrees;
      return this;
    }

    public Builder assumedCover(double metres) {
      assumedCover = requireLength(metres);
      return this;
    }

    public Builder assumedDiameter(double metres) {
      assumedDiameter = requireLength(metres);
      return this;
    }

    public Clearances build() {
      return new Clearances(this);
    }
  }
}
