package org.thalweg.edgeselection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.eclipse.core.runtime.SubMonitor;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.edges.Draft;
import org.thalweg.planning.edges.Draft.Move;
import org.thalweg.planning.edges.IterationSelector;
import org.thalweg.planning.edges.MoveKind;

/**
 * One cooling of a draft. Moves are drawn in batches and priced in parallel; those that pass are
 * then made together, so that their shared way to the outfall is designed once. So the number of
 * threads changes nothing, and progress is counted in work done rather than in time.
 */
final class Annealing {

  /** Temperatures, in manholes. */
  private static final double HOT = 0.3;

  private static final double COLD = 0.004;

  private static final int SMALLEST_BATCH = 24;

  /** Keeps the moves of a batch far enough apart that few of them meet. */
  private static final int MANHOLES_PER_MOVE = 4;

  /** What drawing a move takes, in pipes designed. */
  private static final int MOVE_OVERHEAD = 3;

  private static final int TICKS = 1000;

  private final Draft draft;
  private final IterationSelector selector;
  private final Incumbent best;
  private final SolveContext context;
  private final RandomGenerator random;
  private final List<MoveKind> kinds;
  private final int batch;

  private long work;
  private long tried;
  private long made;

  private record Draw(MoveKind kind, long seed, double limit) {}

  Annealing(Draft draft, IterationSelector selector, Incumbent best, SolveContext context) {
    this.draft = draft;
    this.selector = selector;
    this.best = best;
    this.context = context;
    random = new SplittableRandom(context.seed());
    kinds = draft.kinds();
    batch = Math.max(SMALLEST_BATCH, draft.manholes() / MANHOLES_PER_MOVE);
  }

  long tried() {
    return tried;
  }

  long made() {
    return made;
  }

  void run(double effort) {
    double budget = effort * standardWork(draft.manholes());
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

  /** In pipes designed. It grows more slowly than the site, so that a city takes only minutes. */
  private static double standardWork(int manholes) {
    return Math.min(15_000.0 * manholes, 240_000 * Math.pow(manholes, 0.4));
  }

  /** Cools faster when time is short. A limit that is ample changes nothing. */
  private double hurry(double seconds) {
    return Double.isInfinite(seconds) ? 0 : 1 - context.secondsLeft() / (0.75 * seconds);
  }

  private void step(double temperature) {
    List<Draw> draws = new ArrayList<>();
    while (draws.size() < batch) {
      double limit = temperature * random.nextExponential();
      draws.add(new Draw(selector.next(kinds, random), random.nextLong(), limit));
    }
    Move[] moves = new Move[batch];
    context.forEach(
        batch,
        index -> {
          Draw draw = draws.get(index);
          moves[index] = draft.propose(draw.kind(), draw.seed(), draw.limit());
        });
    List<Move> passed = new ArrayList<>();
    for (int index = 0; index < batch; index++) {
      Move move = moves[index];
      if (move.rise() <= draws.get(index).limit()) {
        passed.add(move);
      }
      selector.tried(move.kind(), Math.max(0, -move.rise()), MOVE_OVERHEAD + move.effort());
      work += MOVE_OVERHEAD + move.effort();
    }
    tried += batch;
    // Where two moves touch the same road, the better one comes first and stands.
    passed.sort(Comparator.comparingDouble(Move::rise));
    make(passed, temperature);
    if (draft.cost() < best.cost()) {
      best.offer(draft.keep(), draft.cost());
    }
  }

  /** Moves that each passed alone may be dear together. They are then halved until they are not. */
  private void make(List<Move> moves, double temperature) {
    if (moves.isEmpty()) {
      return;
    }
    double expected = moves.stream().mapToDouble(move -> Math.max(0, move.rise())).sum();
    Draft.Applied applied = draft.apply(moves, expected + temperature);
    work += applied.effort();

    made += applied.made();
    if (applied.made() == 0 && moves.size() > 1) {
      make(moves.subList(0, moves.size() / 2), temperature);
      make(moves.subList(moves.size() / 2, moves.size()), temperature);
    }
  }
}
