package org.thalweg.engineering;

/**
 * Where the design flows come from. Each pipe collects a load of its own; loads add up on the way
 * down, and the sum in a pipe gives its flow. Implementations are immutable.
 */
@FunctionalInterface
public interface Loads {
  /** So many cubic metres a second for each metre of pipe. */
  static Loads perMetre(double flow) {
    return length -> flow * length;
  }

  /** The load that a pipe of this length collects, in cubic metres a second before peaking. */
  double collected(double length);

  /** The design flow of a pipe, from its own load and all that is collected upstream of it. */
  default double designFlow(double load) {
    return load;
  }
}
