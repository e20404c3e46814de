package org.thalweg.engineering.pipes;

import java.util.Optional;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;

/** The level at which pipes must reach an outfall if it is fixed, or else not pass below. */
public record OutfallLevel(Manhole outfall, double level, boolean fixed) {
  /** Empty unless the manhole is an outfall with a level. A fixed one overrides a lowest one. */
  public static Optional<OutfallLevel> of(Manhole manhole) {
    Double fixed = manhole.getFixedInvert();
    Double level = fixed != null ? fixed : manhole.getLowestInvert();
    return level == null || manhole.getKind() != ManholeKind.OUTFALL
        ? Optional.empty()
        : Optional.of(new OutfallLevel(manhole, level, fixed != null));
  }

  public boolean isAt(double invert) {
    return Math.abs(invert - level) <= PipeJudge.LEVEL_TOLERANCE;
  }

  /** What is wrong with a pipe that ends here at an invert, if anything. */
  public Optional<String> fault(Pipe pipe, double invert, Units units) {
    if (isAt(invert) || !fixed && invert > level) {
      return Optional.empty();
    }
    return Optional.of(
        "Pipe %s ends at %s, which is %s %s %s."
            .formatted(
                pipe.getId(),
                units.level().brief(invert),
                units.level().brief(Math.abs(invert - level)),
                invert > level ? "above" : "below",
                words(units)));
  }

  public String words(Units units) {
    return "the %s invert of outfall %s, %s"
        .formatted(fixed ? "fixed" : "lowest", outfall.getId(), units.level().brief(level));
  }
}
