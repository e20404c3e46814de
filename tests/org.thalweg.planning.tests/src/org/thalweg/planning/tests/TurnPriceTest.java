package org.thalweg.planning.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.planning.run.PlanResult;
import org.thalweg.planning.run.Planner;
import org.thalweg.planning.search.SearchListener;

/** Easing the turns that a search has left does not throw away what it saved. */
class TurnPriceTest {
  private static final String ACUTE_JUNCTIONS =
      "(0 0, 260 0, 520 0, 780 0), (260 0, 40 170), (520 0, 330 -190), (780 0, 560 180)";

  /** On average, since even the cheapest remedy for one turn may cost more than its fine. */
  @Test
  void plansInHillsCostWhatTheirSearchesPromised() throws Exception {
    DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
    for (int hills = 1; hills <= 16; hills++) {
      shares.accept(costOverPromise(hills));
    }
    assertThat(shares.getAverage()).isBetween(0.99, 1.01);
  }

  private static double costOverPromise(int hills) throws Exception {
    Site site =
        Sites.of(
            ACUTE_JUNCTIONS,
            (x, y) -> 50 + 0.004 * x + 5 * Math.sin(x / 45 + hills) * Math.cos(y / 60 - hills));
    Alternative start =
        Sites.start(List.of(Sites.CORNER), "edge-selection=annealing", "edge-selection.effort=0.1");
    Promise promise = new Promise();

    PlanResult result = Planner.plan(site, Sites.tenStatesWith().applyTo(start), promise);

    assertThat(result.isLegal()).isTrue();
    return result.alternative().orElseThrow().getDesign().getCost() / promise.cost;
  }

  private static final class Promise extends NullProgressMonitor implements SearchListener {
    private double cost;

    @Override
    public void improved(double best) {
      cost = best;
    }
  }
}
