package org.thalweg.engineering;

import java.util.List;
import java.util.Optional;
import org.thalweg.engineering.text.Figures;
import org.thalweg.engineering.units.Units;

/**
 * Where the design flows come from. Each pipe collects a load from its frontage, which enters at
 * its upstream manhole. Loads add up on the way down, point loads join their steady flow, and the
 * sum in a pipe gives its flow. Implementations are immutable, and quick, since a search asks
 * millions of times, from several threads. A flow is never negative or NaN. {@link SanitaryLoads}
 * and {@link StormLoads} make the usual ones.
 */
@FunctionalInterface
public interface Loads {
  /** In metres: what {@link #connectionReach} is unless a model says otherwise. */
  double USUAL_CONNECTION_REACH = 100;

  /** So many cubic metres a second for each metre of pipe, whatever buildings the site has. */
  static Loads perMetre(double flow) {
    return new StatedLoads(
        flow,
        Sentences.of(
            units ->
                List.of(
                    "Each %s of pipe collects %s."
                        .formatted(
                            Figures.lengthName(units),
                            units.flow().brief(flow * units.length().toSi(1))))));
  }

  /** The load that one pipe collects. */
  Load collected(Frontage frontage);

  /**
   * The design flow, in cubic metres a second, of all that drains through a pipe. It must count the
   * steady flow. A pipe is never designed for less than one that feeds it, whatever this returns.
   */
  default double designFlow(Load load) {
    double flow = load.sewage() * peakFactor(load) + load.steadyFlow();
    Optional<Rainfall> rain = rainfall();
    return rain.isPresent()
        ? flow + load.runoffArea() * rain.get().intensity(concentrationTime(load))
        : flow;
  }

  /** The peak of a load's sewage over its mean. */
  default double peakFactor(Load load) {
    return 1;
  }

  /** The design storm. With one, travel times are worked out, and iterated with the design. */
  default Optional<Rainfall> rainfall() {
    return Optional.empty();
  }

  /** The seconds in which rain from the farthest land reaches the pipe that has this load. */
  default double concentrationTime(Load load) {
    return load.travelTime();
  }

  default SewerSystem system() {
    return rainfall().isPresent() ? SewerSystem.STORM : SewerSystem.SANITARY;
  }

  /**
   * The width in metres of the band about the pipes that is shared out as catchments; 0 if none.
   */
  default double catchmentWidth() {
    return 0;
  }

  /** The farthest, in metres, that a building may stand from the pipe that takes its load. */
  default double connectionReach() {
    return USUAL_CONNECTION_REACH;
  }

  /** What the flows rest on, as sentences for a summary or a report. */
  default List<String> assumptions(Units units) {
    return List.of();
  }

  /** The same on a site that has buildings, for a model that then works in another way. */
  default List<String> assumptionsWithBuildings(Units units) {
    return assumptions(units);
  }
}
