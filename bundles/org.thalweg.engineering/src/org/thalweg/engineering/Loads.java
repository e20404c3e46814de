package org.thalweg.engineering;

import java.util.List;
import org.thalweg.engineering.text.Figures;

/**
 * Where the design flows come from. Each pipe collects a load of its own; loads add up on the way
 * down, and the sum in a pipe gives its flow. Implementations are immutable. {@link SanitaryLoads}
 * makes the usual ones.
 */
@FunctionalInterface
public interface Loads {
  /** So many cubic metres a second for each metre of pipe. */
  static Loads perMetre(double flow) {
    return new StatedLoads(
        flow, 0, List.of("Each metre of pipe collects " + Figures.flow(flow) + "."));
  }

  /** The load that a pipe of this length collects, in cubic metres a second before peaking. */
  double collected(double length);

  /** The design flow of a pipe, from its own load and all that is collected upstream of it. */
  default double designFlow(double load) {
    return load;
  }

  /** What the flows rest on, as sentences for a summary or a report. */
  default List<String> assumptions() {
    return List.of();
  }
}
