package org.thalweg.planning.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.thalweg.planning.Outcome;

/** Says in a line how a solver ended. */
final class Notes {
  private Notes() {}

  static String of(SolverDescriptor<?> solver, Outcome<?> outcome) {
    List<String> parts = new ArrayList<>();
    switch (outcome.status()) {
      case OPTIMAL -> parts.add("proved optimal");
      case CANCELLED -> parts.add("stopped");
      case FEASIBLE -> {
        parts.add("done");
        outcome.bound().ifPresent(bound -> parts.add("bound " + figure(bound)));
      }
      default -> parts.add("no solution");
    }
    outcome.statistics().forEach((name, value) -> parts.add(name + " " + figure(value)));
    return solver.stage().title() + " (" + solver.id() + "): " + String.join(", ", parts);
  }

  private static String figure(double value) {
    boolean whole = value == Math.rint(value) || Math.abs(value) >= 1000;
    return String.format(Locale.ROOT, whole ? "%,.0f" : "%.3g", value);
  }
}
