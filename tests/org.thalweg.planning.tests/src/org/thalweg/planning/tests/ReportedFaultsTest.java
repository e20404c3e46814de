package org.thalweg.planning.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engineering.FlowLimits;
import org.thalweg.engineering.Friction;
import org.thalweg.engineering.Hydraulics;
import org.thalweg.engineering.ReferenceRules;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSetProvider;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.engineering.section.LongSection;
import org.thalweg.engineering.section.Route;
import org.thalweg.formats.save.Exporters;
import org.thalweg.model.Alternative;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.Site;
import org.thalweg.model.query.Network;
import org.thalweg.model.terrain.Grounds;
import org.thalweg.planning.Point;
import org.thalweg.planning.run.PlanResult;

/** Faults of planning that users of similar tools have reported. */
public class ReportedFaultsTest {
  @Test
  void twoValleysJoinedByOneStreetEachDrainToTheirOwnOutfall() throws Exception {
    // The crest, at x = 300, is far from the middle of the joining street.
    Site site =
        Sites.of(
            "(0 0, 0 200), (400 0, 400 200), (0 100, 400 100)",
            (x, y) -> 20 + 0.01 * y + Math.min(0.04 * x, 0.12 * (400 - x)));

    assertDividedAt(300, search(site, new Point(400, 0)));
  }

  @Test
  void aBoundaryStreetThatFallsAwayDrainsToTheOutfallBelowIt() throws Exception {
    Site site =
        Sites.of(
            "(0 0, 700 0), (100 0, 100 120)",
            (x, y) -> 40 + 0.01 * y + Math.min(0.01 * x, 1.5 - 0.04 * (x - 150)));

    Alternative plan = search(site, new Point(700, 0));

    assertThat(plan.getDesign().getLiftStations()).isEmpty();
    assertThat(plan.getLayout().getManholes())
        .filteredOn(manhole -> manhole.getX() > 300)
        .allMatch(manhole -> outfallOf(plan, manhole).getX() == 700);
  }

  @Test
  void aBoundaryStreetThatFallsAwayIsLiftedAndDragsNothingDown() throws Exception {
    Site site =
        Sites.of(
            "(0 0, 1500 0), (1400 0, 1400 100)",
            (x, y) -> 40 + 0.004 * x - 0.05 * Math.max(0, y - 5));
    Alternative start = Sites.start(List.of(Sites.CORNER));
    Alternative plan =
        Sites.plan(site, Sites.tenStatesWith("[prices]", "lift-station = 100000").applyTo(start));
    assertThat(plan.getDesign().getLiftStations()).hasSize(1);
    Network network = Network.of(plan);
    assertThat(plan.getLayout().getManholes())
        .filteredOn(manhole -> manhole.getX() < 1200)
        .isNotEmpty()
        .allMatch(manhole -> manhole.getGround() - network.invert(manhole) < 3.5);
  }

  @Test
  void streetsWithoutAnOutfallAreListedWithLengthAndPlace() throws Exception {
    Site site = Sites.of("(0 0, 200 0), (0 300, 150 300), (400 0, 400 90)", (x, y) -> 10);
    PlanResult result = Sites.run(site, Sites.start(List.of(Sites.CORNER)));
    Layout layout = result.alternative().orElseThrow().getLayout();

    assertThat(layout.getManholes())
        .filteredOn(each -> each.getKind() == ManholeKind.OUTFALL)
        .hasSize(1);
    assertThat(layout.getManholes()).allMatch(each -> each.getX() < 210 && each.getY() < 10);
    assertThat(layout.getUnserved())
        .extracting(street -> Math.round(street.getCentreline().getLength() / 30))
        .containsExactlyInAnyOrder(5L, 3L);
    assertThat(result.findings())
        .filteredOn(finding -> finding.message().matches(".* m long, reaches no outfall.*"))
        .extracting(finding -> Math.round(finding.x() / 25) + " " + Math.round(finding.y() / 50))
        .containsExactlyInAnyOrder("3 6", "16 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"reference", "ten-states", "uk-foul"})
  void aVeryShortSteepLastPipeHasALegalDesign(String rules) throws Exception {
    Site site = Sites.of("(0 0, 200 0)", (x, y) -> 20 + 0.01 * x);
    Alternative start = RuleSource.installed(rules).applyTo(Sites.start(List.of(new Point(0, -6))));
    start.getLayout().getManholes().get(0).setGround(17);
    Alternative plan = Sites.plan(site, start);
    Pipe last = Network.of(plan).arriving(plan.getLayout().getManholes().get(0)).get(0);
    assertThat(Network.length(last)).isLessThan(7);
    assertThat(Network.of(plan).design(last).orElseThrow().getVelocity())
        .isLessThanOrEqualTo(rules.equals("reference") ? 4.51 : 3.01);
  }

  @Test
  void anExistingPipeAndAFixedTieInAreLeftExactlyAsGiven() throws Exception {
    Site site = Sites.of("(0 0, 400 0)", (x, y) -> 20 + 0.01 * x);
    Alternative start = Sites.tenStatesWith().applyTo(Sites.start(List.of(Sites.CORNER)));
    start.getLayout().getManholes().get(0).setFixedInvert(15.4321);
    Pipe built = SewerFactory.eINSTANCE.createPipe();
    built.setId("OLD");
    built.setFrom(existing(start, "E1", 200));
    built.setTo(existing(start, "E2", 130));
    built.setExisting(true);
    built.setLockedDiameter(0.2032);
    built.setLockedInvertUp(18.7654);
    built.setLockedInvertDown(18.6543);
    start.getLayout().getPipes().add(built);

    Alternative plan = Sites.plan(site, start);

    assertThat(plan.getDesign().getPipes())
        .filteredOn(sized -> sized.getPipe().getId().equals("OLD"))
        .extracting(
            sized ->
                List.of(
                    sized.getDiameter(),
                    sized.getInvertUp(),
                    sized.getInvertDown(),
                    sized.getPipe().getFrom().getX()))
        .containsExactly(List.of(0.2032, 18.7654, 18.6543, 200.0));
    assertThat(Network.of(plan).invert(plan.getLayout().getManholes().get(0)))
        .isCloseTo(15.4321, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dp", "mip", "lp-repair"})
  void aLeastSlopeThatIsAlsoTheGreatestGivesThatSlope(String solver) throws Exception {
    // By Manning, 200 mm at n = 0.013 runs full at 1 m/s on this slope alone.
    double slope = Math.pow(0.013 / Math.pow(0.05, 2 / 3.0), 2);
    Alternative start = Sites.start(List.of(Sites.CORNER), "design=" + solver);
    start.setRules("one-slope");
    Alternative plan = Sites.plan(Sites.of("(0 0, 200 0)", (x, y) -> 20 + 0.02 * x), start);
    assertThat(plan.getDesign().getPipes())
        .isNotEmpty()
        .allSatisfy(
            sized ->
                assertThat(
                        (sized.getInvertUp() - sized.getInvertDown())
                            / Network.length(sized.getPipe()))
                    .isCloseTo(slope, within(1e-6)));
  }

  @Test
  void belowSeaLevelLevelsStayLevels(@TempDir Path folder) throws Exception {
    Site high = Sites.of("(0 0, 200 0)", (x, y) -> 100 + 0.01 * x);
    Site low = Sites.of("(0 0, 200 0)", (x, y) -> -28 + 0.01 * x);
    Alternative plan = Sites.plan(low);
    assertThat(plan.getDesign().getCost())
        .isCloseTo(Sites.plan(high).getDesign().getCost(), within(0.01));

    Network network = Network.of(plan);
    Route route = Route.longestInto(network, plan.getLayout().getManholes().get(0));
    LongSection section = LongSection.of(route, network, Grounds.of(low.getTerrain()));
    assertThat(section.ground()).allMatch(spot -> spot.level() > -28.1 && spot.level() < -26);
    assertThat(section.stations())
        .allMatch(at -> at.ground() - at.invert() > 1.5 && at.invert() < -27.6);

    Exporters.export("csv", low, plan, folder);
    assertThat(Files.readAllLines(folder.resolve("manholes.csv")).stream().skip(1))
        .hasSameSizeAs(section.stations())
        .allMatch(row -> row.matches("([^,]*,){4}-2[678]\\.\\d+,-2[789]\\.\\d+,1\\.\\d+.*"));
  }

  @Test
  void aProfilePickedInSeveralStepsHasTheRightGroundAndShowsAnAdverseSlope() throws Exception {
    Site site = Sites.of("(0 0, 300 0), (150 0, 150 150)", (x, y) -> 20 + 0.01 * x + 0.02 * y);
    Alternative plan = Sites.plan(site);
    Network network = Network.of(plan);
    List<Manhole> picked =
        List.of(nearest(plan, 300, 0), nearest(plan, 150, 0), nearest(plan, 150, 150));
    LongSection section =
        LongSection.of(
            Route.through(network, picked).orElseThrow(), network, Grounds.of(site.getTerrain()));

    assertThat(section.stations())
        .allSatisfy(
            station ->
                assertThat(section.ground())
                    .filteredOn(spot -> Math.abs(spot.chainage() - station.chainage()) < 2.5)
                    .isNotEmpty()
                    .allMatch(
                        spot ->
                            Math.abs(
                                    spot.level()
                                        - 20
                                        - 0.01 * station.manhole().getX()
                                        - 0.02 * station.manhole().getY())
                                < 0.06));
    LongSection.Reach last = section.reaches().get(section.reaches().size() - 1);
    assertThat(section.reaches().get(0).forward()).isTrue();
    assertThat(last.forward()).isFalse();
    assertThat(last.endInvert()).isGreaterThan(last.startInvert());
  }

  /** Rules that leave a pipe one size and one slope. */
  public static final class OneSlope implements RuleSetProvider {
    @Override
    public void define(RuleSet.Builder rules) {
      new ReferenceRules().define(rules);
      FlowLimits limits = FlowLimits.velocities(1, 1);
      rules
          .diameters(0.2)
          .hydraulics(Hydraulics.fullBore(Friction.manning(0.013), (size, flow) -> limits));
    }
  }

  private static Manhole existing(Alternative start, String id, double x) {
    Manhole manhole = SewerFactory.eINSTANCE.createManhole();
    manhole.setId(id);
    manhole.setX(x);
    manhole.setGround(20 + 0.01 * x);
    manhole.setExisting(true);
    start.getLayout().getManholes().add(manhole);
    return manhole;
  }

  private static Manhole nearest(Alternative plan, double x, double y) {
    return Collections.min(
        plan.getLayout().getManholes(),
        Comparator.comparingDouble(each -> Math.hypot(each.getX() - x, each.getY() - y)));
  }

  private static Alternative search(Site site, Point second) throws Exception {
    return Sites.plan(
        site,
        Sites.start(
            List.of(Sites.CORNER, second),
            "edge-selection=annealing",
            "edge-selection.effort=0.2"));
  }

  private static void assertDividedAt(double crest, Alternative plan) {
    assertThat(plan.getDesign().getLiftStations()).isEmpty();
    assertThat(plan.getLayout().getManholes())
        .filteredOn(manhole -> Math.abs(manhole.getX() - crest) > 70)
        .allMatch(manhole -> (manhole.getX() < crest) == (outfallOf(plan, manhole).getX() < crest));
  }

  private static Manhole outfallOf(Alternative plan, Manhole manhole) {
    List<Pipe> way = Network.of(plan).downstream(manhole);
    return way.isEmpty() ? manhole : way.get(way.size() - 1).getTo();
  }
}
