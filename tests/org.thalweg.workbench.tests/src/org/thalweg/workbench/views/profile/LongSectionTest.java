package org.thalweg.workbench.views.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engineering.section.LongSection;
import org.thalweg.engineering.section.LongSection.Reach;
import org.thalweg.engineering.section.LongSection.Station;
import org.thalweg.engineering.section.Route;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;
import org.thalweg.testing.SiteBuilder;
import org.thalweg.workbench.views.Plans;

/** Routes and their geometry, on a site below sea level. */
class LongSectionTest {
  private final SiteBuilder builder = new SiteBuilder("POLYGON((0 0,99 0,99 99,0 0))");
  private final Manhole west = manhole("W", 0, 0);
  private final Manhole junction = manhole("J", 40, 0);
  private final Manhole north = manhole("N", 40, 30);
  private final Manhole east = manhole("E", 90, 0);

  LongSectionTest() {
    builder.design(builder.pipe("WJ", west, junction), 0.2, -7, -7.4);
    builder.design(builder.pipe("NJ", north, junction), 0.2, -7.3, -7);
    builder.design(builder.pipe("JE", junction, east), 0.3, -8.4, -8.9);
  }

  @Test
  void measuresChainagesDropsAndTheGroundBetweenManholes() {
    LongSection section = section(west, east);
    assertThat(section.stations()).extracting(Station::chainage).containsExactly(0.0, 40.0, 90.0);
    assertThat(section.stations().get(1).fall()).isCloseTo(1, within(1e-9));
    assertThat(section.ground())
        .hasSizeGreaterThan(40)
        .allSatisfy(
            spot -> assertThat(spot.level()).isCloseTo(ground(spot.chainage(), 0), within(1e-9)));
    Scale scale = Scale.fit(section, new Rectangle(0, 0, 500, 200), 0, 90);
    assertThat(scale.y(-8.9)).isBetween(scale.y(-4), 200);
    assertThat(scale.y(-4)).isPositive();
  }

  @Test
  void showsAnAdverseSlopeOnABranchThatIsWalkedAgainstItsFlow() {
    LongSection section = section(west, north);
    Reach uphill = section.reaches().get(1);
    assertThat(uphill.forward()).isFalse();
    assertThat(uphill.startInvert()).isEqualTo(-7);
    assertThat(uphill.slope()).isCloseTo(-0.01, within(1e-9));
    assertThat(section.stations().get(1).invert()).isEqualTo(-8.4);
    assertThat(section.stations().get(1).fall()).isNaN();
  }

  @Test
  void visitsManholesThatWerePickedInSeveralSteps() {
    assertThat(section(junction, east, west).stations())
        .extracting(Station::manhole)
        .containsExactly(east, junction, west);
    assertThat(section(west, north, east).stations())
        .extracting(Station::manhole)
        .containsExactly(west, junction, north, junction, east);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void aRouteInATreeIsWhatTheWaysToTheOutfallDoNotShare(long seed) {
    Layout layout = Plans.randomTree(seed, 200).alternative().getLayout();
    Network network = Network.of(layout);
    Random random = new Random(seed);
    Manhole one = layout.getManholes().get(random.nextInt(200));
    Manhole other = layout.getManholes().get(random.nextInt(200));
    Set<Pipe> expected = new HashSet<>(network.downstream(one));
    for (Pipe pipe : network.downstream(other)) {
      if (!expected.remove(pipe)) {
        expected.add(pipe);
      }
    }
    Route route = Route.between(network, one, other).orElseThrow();
    assertThat(route.pipes()).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(route.manholes()).startsWith(one).endsWith(other);
  }

  private static double ground(double x, double y) {
    return -5 + Math.sin(x / 10) + y / 100;
  }

  private Manhole manhole(String id, double x, double y) {
    Manhole manhole = builder.manhole(id, x, y);
    manhole.setGround(ground(x, y));
    return manhole;
  }

  private LongSection section(Manhole... stops) {
    Network network = Network.of(builder.alternative());
    Route route =
        RouteChoice.of(builder.alternative().getLayout(), network, List.of(stops)).orElseThrow();
    return LongSection.of(route, network, LongSectionTest::ground);
  }
}
