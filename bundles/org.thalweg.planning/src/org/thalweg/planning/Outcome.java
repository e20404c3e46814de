package org.thalweg.planning;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a solver returns, in place of null or an exception, which count as its bugs. Immutable.
 *
 * @param <T> the kind of solution
 */
public final class Outcome<T> {
  private final Status status;
  private final Optional<T> solution;
  private final String message;
  private final OptionalDouble bound;
  private final Map<String, Double> statistics;

  private Outcome(
      Status status,
      Optional<T> solution,
      String message,
      OptionalDouble bound,
      Map<String, Double> statistics) {
    this.status = status;
    this.solution = solution;
    this.message = message;
    this.bound = bound;
    this.statistics = statistics;
  }

  private Outcome(Status status, Optional<T> solution, String message) {
    this(status, solution, message, OptionalDouble.empty(), Map.of());
  }

  /** A solution that is proved best. */
  public static <T> Outcome<T> optimal(T solution) {
    return new Outcome<>(Status.OPTIMAL, Optional.of(solution), "");
  }

  /** A legal solution. */
  public static <T> Outcome<T> feasible(T solution) {
    return new Outcome<>(Status.FEASIBLE, Optional.of(solution), "");
  }

  /** No legal solution. The reason is shown to the user, so it names the place and the rule. */
  public static <T> Outcome<T> infeasible(String reason) {
    return new Outcome<>(Status.INFEASIBLE, Optional.empty(), reason);
  }

  /** A refusal. The reason is shown to the user, so it says what to use instead. */
  public static <T> Outcome<T> unsupported(String reason) {
    return new Outcome<>(Status.UNSUPPORTED, Optional.empty(), reason);
  }

  /** Stopped by the user before any solution was found. */
  public static <T> Outcome<T> cancelled() {
    return new Outcome<>(Status.CANCELLED, Optional.empty(), "");
  }

  /** Stopped by the user, with the best legal solution so far. */
  public static <T> Outcome<T> cancelled(T best) {
    return new Outcome<>(Status.CANCELLED, Optional.of(best), "");
  }

  /** This outcome, with a cost that no solution can go below. */
  public Outcome<T> withBound(double lowerBound) {
    return new Outcome<>(status, solution, message, OptionalDouble.of(lowerBound), statistics);
  }

  /** This outcome, with a figure about the run, such as the nodes that a search opened. */
  public Outcome<T> withStatistic(String name, double value) {
    Map<String, Double> more = new LinkedHashMap<>(statistics);
    more.put(name, value);
    return new Outcome<>(status, solution, message, bound, Collections.unmodifiableMap(more));
  }

  public Status status() {
    return status;
  }

  public Optional<T> solution() {
    return solution;
  }

  /** Why there is no solution; otherwise empty. */
  public String message() {
    return message;
  }

  /** A cost that no solution can go below, if the solver knows one. */
  public OptionalDouble bound() {
    return bound;
  }

  /** Figures about the run, in the order in which they were added. */
  public Map<String, Double> statistics() {
    return statistics;
  }
}
