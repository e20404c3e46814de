package org.thalweg.bench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.planning.edges.Draft;
import org.thalweg.planning.edges.Drainage;
import org.thalweg.planning.edges.MoveKind;
import org.thalweg.planning.run.PlacementProblems;

/** How much quicker a search prices a move than it could design the whole layout again. */
final class MoveSpeed implements Measurement {
  private static final int MOVES = 600;

  @Override
  public String name() {
    return "move";
  }

  @Override
  public String description() {
    return "a full design of made-district over the pricing of one move";
  }

  @Override
  public void take(Sites sites, Report report) throws Exception {
    PlacementProblems problems = Sites.problems(sites.load("made-district"));
    Draft draft = problems.edges().draft(problems.drainage());
    Drainage kept = draft.keep();
    // The same designer serves both, so that the ratio is the gain of working incrementally alone.
    double whole = Stopwatch.warm(() -> problems.edges().draft(kept));
    List<MoveKind> kinds = draft.kinds();
    int[] seeds =
        IntStream.iterate(0, seed -> seed + 1)
            .filter(
                seed ->
                    Double.isFinite(draft.propose(kinds.get(seed % kinds.size()), seed, 0).rise()))
            .limit(MOVES)
            .toArray();
    double move =
        Stopwatch.warm(
                () ->
                    Arrays.stream(seeds)
                        .forEach(seed -> draft.propose(kinds.get(seed % kinds.size()), seed, 0)))
            / MOVES;
    report.atLeast(description(), 10, whole / move, Report.time(whole) + " / " + Report.time(move));
  }
}
