package org.thalweg.design.tests;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.thalweg.model.Manhole;
import org.thalweg.testing.SiteBuilder;

/** Seeded layouts in one open square, legal in plan, for design solvers to work on. */
public final class RandomTree {
  private static final double CELL = 50;
  private static final double JITTER = 12;

  private RandomTree() {}

  private record Cell(int column, int row) {}

  /**
   * A tree that drains to one outfall.
   *
   * @param relief the most by which the ground differs between the ends of a pipe
   */
  public static SiteBuilder grow(long seed, int pipes, double relief) {
    Random random = new Random(seed);
    SiteBuilder site = open();
    Map<Cell, Manhole> placed = new HashMap<>();
    List<Cell> cells = new ArrayList<>(List.of(new Cell(0, 0)));
    placed.put(cells.get(0), site.outfall("OF1", 0, 0));
    while (cells.size() <= pipes) {
      // Growing mostly from the newest manhole gives the long paths on which depth builds up.
      Cell parent =
          cells.get(random.nextInt(4) == 0 ? random.nextInt(cells.size()) : cells.size() - 1);
      int step = random.nextBoolean() ? 1 : -1;
      Cell cell =
          random.nextBoolean()
              ? new Cell(parent.column + step, parent.row)
              : new Cell(parent.column, parent.row + step);
      if (!placed.containsKey(cell)) {
        Manhole manhole =
            site.manhole(
                "MH" + cells.size(),
                cell.column * CELL + random.nextDouble() * JITTER,
                cell.row * CELL + random.nextDouble() * JITTER);
        manhole.setGround(placed.get(parent).getGround() + relief * (2 * random.nextDouble() - 1));
        site.pipe("P" + cells.size(), manhole, placed.get(parent));
        placed.put(cell, manhole);
        cells.add(cell);
      }
    }
    return site;
  }

  /** Pipes P1, P2 and so on, 50 m each, in a line over these ground levels to an outfall. */
  public static SiteBuilder chain(double... grounds) {
    SiteBuilder site = open();
    Manhole previous = site.manhole("MH1", 0, 0);
    previous.setGround(grounds[0]);
    for (int i = 1; i < grounds.length; i++) {
      Manhole next =
          i == grounds.length - 1
              ? site.outfall("OF1", i * CELL, 0)
              : site.manhole("MH" + (i + 1), i * CELL, 0);
      next.setGround(grounds[i]);
      site.pipe("P" + i, previous, next);
      previous = next;
    }
    return site;
  }

  private static SiteBuilder open() {
    return new SiteBuilder("POLYGON ((-1e5 -1e5, 1e5 -1e5, 1e5 1e5, -1e5 1e5, -1e5 -1e5))");
  }
}
