package org.thalweg.edgeselection;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.eclipse.core.runtime.SubMonitor;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.edges.Draft;
import org.thalweg.planning.edges.IterationSelector;
import org.thalweg.planning.edges.MoveKind;

/**
 * One cooling of a draft. Moves are drawn in batches and priced in parallel; those that pass are
 * then priced again and made, one by one in the order drawn. So the number of threads changes
 * nothing, and progress is counted in work done rather than in time.
 */
final class Annealing {
  private static final int BATCH = 64;

  /** Temperatures, in manholes. */
  private static final double HOT = Double.parseDouble(System.getProperty("hot", "0.4"));

  private static final double COLD = Double.parseDouble(System.getProperty("cold", "0.005"));

  private static final double WORK = Double.parseDouble(System.getProperty("work", "3e6"));

  private static final int MOVE_OVERHEAD = 3;
  private static final int TICKS = 1000;

  private final Draft draft;
  private final IterationSelector selector;
  private final Incumbent best;
  private final SolveContext context;
  private final RandomGenerator random;
  private final List<MoveKind> kinds;
  private long work;
  private long tried;
  private long made;

  private record Move(MoveKind kind, long seed, double limit) {}

  Annealing(Draft draft, IterationSelector selector, Incumbent best, SolveContext context) {
    this.draft = draft;
    this.selector = selector;
    this.best = best;
    this.context = context;
    random = new SplittableRandom(context.seed());
    kinds = draft.kinds();
  }

  long tried() {
    return tried;
  }

  long made() {
    return made;
  }

  void run(double effort) {
    double budget = effort * WORK;
    double seconds = context.secondsLeft();
    SubMonitor progress = SubMonitor.convert(context.monitor(), TICKS);
    int ticks = 0;
    double done = 0;
    while (done < 1 && !context.shouldStop()) {
      step(draft.manholeCost() * HOT * Math.pow(COLD / HOT, done));
      done = Math.max(work / budget, hurry(seconds));
      progress.worked((int) (done * TICKS) - ticks);
      ticks = (int) (done * TICKS);
    }
  }

  /** Cools faster when time is short. A limit that is ample changes nothing. */
  private double hurry(double seconds) {
    return Double.isInfinite(seconds) ? 0 : 1 - context.secondsLeft() / (0.75 * seconds);
  }

  private void step(double temperature) {
    List<Move> moves = new ArrayList<>();
    while (moves.size() < BATCH) {
      double limit = temperature * random.nextExponential();
      moves.add(new Move(selector.next(kinds, random), random.nextLong(), limit));
    }
    Draft.Price[] prices = new Draft.Price[BATCH];
    context.forEach(
        BATCH,
        index -> {
          Move move = moves.get(index);
          prices[index] = draft.price(move.kind(), move.seed(), move.limit());
        });
    for (int index = 0; index < BATCH; index++) {
      conclude(moves.get(index), prices[index]);
    }
    if (draft.cost() < best.cost()) {
      best.offer(draft.keep(), draft.cost());
    }
  }

  private void conclude(Move move, Draft.Price first) {
    int effort = MOVE_OVERHEAD + first.effort();
    double saving = 0;
    if (first.change() <= move.limit()) {
      Draft.Price second = draft.apply(move.kind(), move.seed(), move.limit());
      effort += second.effort();
      if (second.change() <= move.limit()) {
        saving = Math.max(0, -second.change());
        made++;
      }
    }
    selector.tried(move.kind(), saving, effort);
    work += effort;
    tried++;
  }
}
