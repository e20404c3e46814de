package org.thalweg.model.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.ids.Ids;
import org.thalweg.model.query.Network;
import org.thalweg.testing.SiteBuilder;

class NetworkTest {
  private final SiteBuilder plan = new SiteBuilder("POLYGON ((0 0, 100 0, 100 10, 0 10, 0 0))");
  private final Manhole head = plan.manhole("MH1", 0, 5);
  private final Manhole middle = plan.manhole("MH3", 30, 5);
  private final Manhole outfall = plan.outfall("OF1", 60, 5);
  private final Pipe upper = plan.pipe("P1", head, middle);
  private final Pipe lower = plan.pipe("P2", middle, outfall);

  @Test
  void tracesBothWays() {
    Network network = Network.of(plan.alternative());
    assertThat(network.downstream(head)).containsExactly(upper, lower);
    assertThat(network.upstream(outfall)).containsExactly(lower, upper);
  }

  @Test
  void followsALoopOnce() {
    Pipe back = plan.pipe("P3", outfall, head);
    Network network = Network.of(plan.alternative());
    assertThat(network.downstream(head)).containsExactly(upper, lower, back);
    assertThat(network.upstream(head)).containsExactly(back, lower, upper);
  }

  @Test
  void aManholeIsAsDeepAsItsLowestPipe() {
    plan.design(upper, 0.2, -2, -7);
    plan.design(lower, 0.2, -1.7, -2);
    assertThat(Network.of(plan.alternative()).invert(middle)).isEqualTo(-7);
  }

  @Test
  void newIdsAvoidTheOld() {
    Ids ids = Ids.in(plan.alternative().getLayout());
    assertThat(ids.next(Ids.MANHOLE)).isEqualTo("MH2");
    assertThat(ids.next(Ids.MANHOLE)).isEqualTo("MH4");
  }
}
