package org.thalweg.engineering.loads;

import java.util.Optional;
import java.util.OptionalDouble;
import org.thalweg.engineering.Load;
import org.thalweg.engineering.Loads;
import org.thalweg.engineering.Rainfall;

/** The design flow of one pipe, and what it rests on. Immutable. All is in SI units. */
public final class PipeFlow {
  private final Loads model;
  private final Load collected;
  private final Load load;
  private final double flow;
  private final boolean held;

  private PipeFlow(Loads model, Load collected, Load load, double least) {
    this.model = model;
    this.collected = collected;
    this.load = load;
    double own = model.designFlow(load);
    held = least > own * (1 + 1e-9);
    flow = held ? least : own;
  }

  /**
   * The flow of a pipe.
   *
   * @param arriving the sum of the loads that other pipes bring to its upstream manhole
   * @param greatestArriving the greatest design flow among those pipes
   */
  public static PipeFlow of(Loads model, Load collected, Load arriving, double greatestArriving) {
    return new PipeFlow(
        model, collected, arriving.plus(collected), greatestArriving + collected.steadyFlow());
  }

  public double flow() {
    return flow;
  }

  /** What enters at the pipe's upstream manhole: the load of its frontage, and point loads. */
  public Load collected() {
    return collected;
  }

  /** All that drains through the pipe. */
  public Load load() {
    return load;
  }

  /** Whether the flow is that of a pipe that feeds it, because its own load would give less. */
  public boolean isHeld() {
    return held;
  }

  /** Empty if the pipe carries no sewage. */
  public OptionalDouble peakFactor() {
    return load.sewage() > 0 ? OptionalDouble.of(model.peakFactor(load)) : OptionalDouble.empty();
  }

  /** At the upstream manhole, in seconds. Empty if the loads have no rainfall. */
  public OptionalDouble concentrationTime() {
    return model.rainfall().isPresent()
        ? OptionalDouble.of(model.concentrationTime(load))
        : OptionalDouble.empty();
  }

  /** Of the storm that lasts the time of concentration, in metres a second. Empty likewise. */
  public OptionalDouble intensity() {
    Optional<Rainfall> rain = model.rainfall();
    return rain.isPresent()
        ? OptionalDouble.of(rain.get().intensity(model.concentrationTime(load)))
        : OptionalDouble.empty();
  }
}
