package org.thalweg.design.dp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.thalweg.planning.design.CrossedLine;
import org.thalweg.planning.design.LevelWindow;
import org.thalweg.planning.design.MainSection;
import org.thalweg.planning.design.PipeSpec;

/**
 * Lowers a pipe under the lines that it would run into. It starts from the highest pipe that the
 * other rules allow, so a line that this one does not pass over, none can. Going under one line may
 * bring it into another, and it then goes under that too.
 *
 * <p>Either end could give way. The two extremes are offered: the pipe that ends highest, which is
 * best for all that follows, and the one that starts highest, which may be the cheaper.
 */
final class Underpass {
  /** The inverts of a pipe. */
  record Lie(double up, double down) {}

  private final List<CrossedLine> lines;
  private final LevelWindow window;
  private final Lie highest;

  private Underpass(List<CrossedLine> lines, LevelWindow window, Lie highest) {
    this.lines = lines;
    this.window = window;
    this.highest = highest;
  }

  /** The best ways within a window that are nowhere above a pipe; none if it cannot get by. */
  static List<Lie> ways(PipeSpec pipe, LevelWindow window, double up, double down) {
    Underpass underpass = new Underpass(pipe.crossings(), window, new Lie(up, down));
    return Stream.of(
            underpass.clear(underpass::endingHighest), underpass.clear(underpass::startingHighest))
        .flatMap(Optional::stream)
        .distinct()
        .toList();
  }

  /** A pipe under pressure that is lowered as far as it must be, at either slope. */
  static Optional<MainSection> of(
      MainSection main, PipeSpec pipe, double maxDepth, boolean keepsStart) {
    if (pipe.crossings().isEmpty()) {
      return Optional.of(main);
    }
    boolean freeUp = !keepsStart && Double.isNaN(pipe.lockedInvertUp());
    double lowestDown =
        Double.isNaN(pipe.lockedInvertDown())
            ? Math.max(pipe.groundDown() - maxDepth, pipe.lowestInvertDown())
            : main.down();
    double lowestUp = freeUp ? pipe.groundUp() - maxDepth : main.up();
    LevelWindow window = main.loweredTo(lowestUp, lowestDown);
    return ways(pipe, window, main.up(), main.down()).stream()
        .max(Comparator.comparingDouble(lie -> lie.up + lie.down))
        .map(lie -> new MainSection(main.diameter(), lie.up, lie.down, main.friction()));
  }

  private Optional<Lie> clear(Function<List<CrossedLine>, Lie> under) {
    List<CrossedLine> above = new ArrayList<>();
    Lie lie = highest;
    for (int i = 0; i < lines.size(); i++) {
      CrossedLine line = lines.get(i);
      if (!line.isClearedBy(window.diameter(), lie.up, lie.down)) {
        if (above.contains(line)) {
          return Optional.empty();
        }
        above.add(line);
        lie = under.apply(above);
        i = -1;
      }
    }
    return above.isEmpty() || isInWindow(lie) ? Optional.of(lie) : Optional.empty();
  }

  private Lie endingHighest(List<CrossedLine> above) {
    double down = highest.down;
    for (CrossedLine line : above) {
      down = Math.min(down, ceiling(line) - (1 - line.share()) * window.leastFall());
      down = Math.min(down, otherEnd(line, window.lowestUp(), line.share()));
    }
    double up = Math.min(highest.up, down + window.greatestFall());
    for (CrossedLine line : above) {
      up = Math.min(up, otherEnd(line, down, 1 - line.share()));
    }
    return new Lie(up, down);
  }

  private Lie startingHighest(List<CrossedLine> above) {
    double up = highest.up;
    double steepest = Math.min(window.greatestFall(), highest.up - window.lowestDown());
    for (CrossedLine line : above) {
      up = Math.min(up, ceiling(line) + line.share() * steepest);
      up = Math.min(up, otherEnd(line, window.lowestDown(), 1 - line.share()));
    }
    double down = Math.min(highest.down, up - window.leastFall());
    for (CrossedLine line : above) {
      down = Math.min(down, otherEnd(line, up, line.share()));
    }
    return new Lie(up, down);
  }

  /** The highest level of one end that passes under a line, so far from the end that is given. */
  private double otherEnd(CrossedLine line, double given, double share) {
    return share == 0 ? Double.POSITIVE_INFINITY : given + (ceiling(line) - given) / share;
  }

  private double ceiling(CrossedLine line) {
    return line.bottom() - window.diameter();
  }

  private boolean isInWindow(Lie lie) {
    double fall = lie.up - lie.down;
    return lie.up >= window.lowestUp() - LevelWindow.SLACK
        && lie.down >= window.lowestDown() - LevelWindow.SLACK
        && fall >= window.leastFall() - LevelWindow.SLACK
        && fall <= window.greatestFall() + LevelWindow.SLACK;
  }
}
