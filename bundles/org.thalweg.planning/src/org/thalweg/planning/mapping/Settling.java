package org.thalweg.planning.mapping;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.Status;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.DesignSolution;
import org.thalweg.planning.design.PipeSpec;

/**
 * Designs a storm sewer again and again, until the flows that it was sized for are those that its
 * own travel times give.
 *
 * <p>Left free, sizes may swing for ever: a smaller pipe lies steeper, so the water comes sooner
 * and the flow below grows. So after a few rounds the sizes are held. A pipe's flow then depends
 * only on the slopes upstream, which settle from the heads down. Should even that fail, flows may
 * only rise, and the first design that carries its own is kept.
 */
final class Settling {
  /** The share by which two flows may differ and be the same; the checker allows more. */
  private static final double SAME = 1e-4;

  private static final int HELD_ROUNDS = 12;
  private static final int ATTEMPTS = 3;

  /** Rising flows overshoot by this share at first, and by twice as much in each further round. */
  private static final double OVERSHOOT = 1e-3;

  private final DesignProblem problem;
  private final Function<DesignSolution, double[]> ownFlows;
  private final Function<DesignProblem, Outcome<DesignSolution>> solver;
  private double[] flows;
  private Map<String, Double> statistics = Map.of();
  private int rounds;

  /** Starts from the problem's flows. */
  Settling(
      DesignProblem problem,
      Function<DesignSolution, double[]> ownFlows,
      Function<DesignProblem, Outcome<DesignSolution>> solver) {
    this.problem = problem;
    this.ownFlows = ownFlows;
    this.solver = solver;
    flows =
        IntStream.range(0, problem.pipeCount())
            .mapToDouble(pipe -> problem.pipe(pipe).flow())
            .toArray();
  }

  /** Holds the sizes after so many rounds. */
  Outcome<DesignSolution> settle(int freeRounds) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Optional<DesignSolution> sized = Optional.empty();
      for (int round = 0; round < freeRounds + HELD_ROUNDS; round++) {
        boolean free = round < freeRounds;
        Outcome<DesignSolution> outcome = solve(free ? Optional.empty() : sized);
        if (outcome.status() == Status.CANCELLED) {
          return Outcome.cancelled();
        }
        sized = outcome.solution();
        if (sized.isEmpty()) {
          if (free) {
            return outcome;
          }
          break;
        }
        double[] sizedFor = flows;
        flows = ownFlows.apply(sized.get());
        if (areSame(sizedFor, flows)) {
          return done(sized.get(), flows);
        }
      }
    }
    return raise();
  }

  /** This ends, since no flow passes that of the shortest storm. */
  private Outcome<DesignSolution> raise() {
    for (double overshoot = OVERSHOOT; ; overshoot *= 2) {
      Outcome<DesignSolution> outcome = solve(Optional.empty());
      if (outcome.status() == Status.CANCELLED) {
        return Outcome.cancelled();
      }
      if (outcome.solution().isEmpty()) {
        return outcome;
      }
      double[] own = ownFlows.apply(outcome.solution().get());
      boolean carried = true;
      for (int pipe = 0; pipe < own.length; pipe++) {
        if (own[pipe] > flows[pipe] * (1 + SAME)) {
          flows[pipe] = own[pipe] * (1 + overshoot);
          carried = false;
        }
      }
      if (carried) {
        return done(outcome.solution().get(), own);
      }
    }
  }

  private Outcome<DesignSolution> solve(Optional<DesignSolution> sizes) {
    rounds++;
    Outcome<DesignSolution> outcome = solver.apply(problem.withPipes(pipe -> spec(pipe, sizes)));
    if (sizes.isEmpty()) {
      statistics = outcome.statistics();
    }
    return outcome;
  }

  private PipeSpec spec(int pipe, Optional<DesignSolution> sizes) {
    PipeSpec spec = problem.pipe(pipe).withFlow(flows[pipe]);
    return sizes.isEmpty() || sizes.get().isForceMain(pipe)
        ? spec
        : spec.withLocks(
            sizes.get().diameter(pipe), spec.lockedInvertUp(), spec.lockedInvertDown());
  }

  /** A solver's proof or bound holds only for flows that are given, so neither is passed on. */
  private Outcome<DesignSolution> done(DesignSolution solution, double[] own) {
    DesignProblem settled = problem.withPipes(pipe -> problem.pipe(pipe).withFlow(own[pipe]));
    Outcome<DesignSolution> outcome = Outcome.feasible(Solutions.moved(solution, settled));
    for (Map.Entry<String, Double> figure : statistics.entrySet()) {
      outcome = outcome.withStatistic(figure.getKey(), figure.getValue());
    }
    return outcome.withStatistic("rounds of flows", rounds);
  }

  private static boolean areSame(double[] some, double[] others) {
    return IntStream.range(0, some.length)
        .allMatch(pipe -> Math.abs(some[pipe] - others[pipe]) <= SAME * others[pipe]);
  }
}
