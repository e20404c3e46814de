package org.thalweg.planning.mapping;

import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.planning.design.OutfallSpec;
import org.thalweg.planning.design.PipeSpec;

/** Reads what the model fixes about one pipe or outfall. */
public final class Specs {
  private Specs() {}

  /** An outfall with its level, if it has one. A fixed invert overrides a lowest one. */
  public static OutfallSpec outfall(Manhole outfall, double ground) {
    OutfallSpec spec = OutfallSpec.at(ground).withExisting(outfall.isExisting());
    Double fixed = outfall.getFixedInvert();
    Double lowest = outfall.getLowestInvert();
    if (fixed != null) {
      return spec.withFixedInvert(fixed);
    }
    return lowest != null ? spec.withLowestInvert(lowest) : spec;
  }

  /** A spec with a pipe's locks, and with whether it and its upstream manhole exist. */
  public static PipeSpec withLocks(PipeSpec spec, Pipe pipe) {
    return spec.withLocks(
            lock(pipe.getLockedDiameter()),
            lock(pipe.getLockedInvertUp()),
            lock(pipe.getLockedInvertDown()))
        .withExisting(pipe.isExisting(), pipe.getFrom().isExisting());
  }

  private static double lock(@Nullable Double value) {
    return value == null ? Double.NaN : value;
  }
}
