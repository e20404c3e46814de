package org.thalweg.planning.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.model.Alternative;
import org.thalweg.model.Pipe;
import org.thalweg.model.Site;
import org.thalweg.model.query.Ground;
import org.thalweg.model.query.Network;
import org.thalweg.planning.Point;

/** A binding limit on the turn in a manhole ends in plans that keep it. */
class TurnTest {
  private static final Ground SLOPE = (x, y) -> 20 + 0.01 * x + 0.01 * Math.abs(y);

  @Test
  void aJunctionAHairOverSquareCostsNoManhole() throws Exception {
    Site site = Sites.of("(0 0, 190 0), (95 0, 93.5 90)", SLOPE);
    Alternative plan = plan(site, 90);
    assertThat(sharpest(plan)).isLessThanOrEqualTo(90.1);
    assertThat(plan.getLayout().getManholes())
        .hasSameSizeAs(plan(site, 180).getLayout().getManholes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"(0 0, 200 0), (150 0, 60 70)", "(0 0, 110 0, 10 60)"})
  void anAcuteJunctionOrBendGetsAnotherManhole(String streets) throws Exception {
    Site site = Sites.of(streets, SLOPE);
    assertThat(sharpest(plan(site, 180))).isGreaterThan(120);
    assertThat(sharpest(plan(site, 90))).isLessThanOrEqualTo(90.1);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 90, shortest-path", "2, 90, random", "3, 90, annealing", "4, 90, annealing",
    "5, 60, shortest-path", "6, 60, annealing", "7, 45, shortest-path", "8, 45, annealing"
  })
  void everyTurnOfATownIsKept(int seed, int limit, String selection) throws Exception {
    String effort = selection.equals("annealing") ? "edge-selection.effort=0.1" : "seed=1";
    Alternative plan = plan(Sites.blocks(3, 2, seed), limit, "edge-selection=" + selection, effort);
    assertThat(sharpest(plan)).isLessThanOrEqualTo(limit + 0.1);
  }

  @Test
  void roomForALaterSystemGivesWayToATurn() throws Exception {
    assertThat(sharpest(plan(Sites.blocks(2, 1, 4), 45, "leave-room=7.5")))
        .isLessThanOrEqualTo(45.1);
  }

  @Test
  void anOutletRunAtAnAngleIsMetWithinTheLimit() throws Exception {
    Site site = Sites.of("(0 0, 100 30, 200 0)", (x, y) -> 20 + 0.01 * Math.abs(x - 60));
    Alternative start = Sites.start(List.of(new Point(70, -20)));
    Sites.tenStatesWith("[layout]", "max-turn = 60 deg").applyTo(start);
    assertThat(sharpest(Sites.plan(site, start))).isLessThanOrEqualTo(60.1);
  }

  private static Alternative plan(Site site, int limit, String... settings) throws Exception {
    Alternative start = Sites.start(List.of(Sites.CORNER), settings);
    String turn = limit < 180 ? limit + " deg" : "none";
    return Sites.plan(site, Sites.tenStatesWith("[layout]", "max-turn = " + turn).applyTo(start));
  }

  /** In degrees, by other means than the planner's or the checker's. */
  private static double sharpest(Alternative plan) {
    Network network = Network.of(plan);
    double sharpest = 0;
    for (Pipe pipe : plan.getLayout().getPipes()) {
      for (Pipe next : network.leaving(pipe.getTo())) {
        double a = Network.length(pipe);
        double b = Network.length(next);
        double c = Network.distance(pipe.getFrom(), next.getTo());
        double cosine = Math.min(1, (c * c - a * a - b * b) / (2 * a * b));
        sharpest = Math.max(sharpest, Math.toDegrees(Math.acos(cosine)));
      }
    }
    return sharpest;
  }
}
