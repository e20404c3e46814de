package org.thalweg.engineering.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.Rule;
import org.thalweg.engineering.reasons.PipeReasons;
import org.thalweg.model.Cut;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Road;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.UnservedStreet;
import org.thalweg.model.query.Ground;
import org.thalweg.model.query.Network;
import org.thalweg.testing.SiteBuilder;

/** Breaks each rule of layout on purpose, and sees the checker name it. */
class LayoutRulesTest {
  private final Street street = new Street();

  @Test
  void passesALegalPlan() {
    assertThat(street.findings(Street.RULES)).isEmpty();
  }

  @Test
  void namesAManholeThatNoPipeLeaves() {
    Manhole loose = street.builder.manhole("MH3", 30, 3);
    Finding finding = street.only(Rule.NETWORK, "No pipe leaves manhole MH3");
    assertThat(finding.subjects()).containsExactly(loose);
    assertThat(List.of(finding.x(), finding.y())).containsExactly(30.0, 3.0);
  }

  @Test
  void namesAForkAndAPipeThatLeavesAnOutfall() {
    street.builder.pipe("P3", street.head, street.builder.outfall("OF2", 0, 3));
    street.only(Rule.NETWORK, "Pipes P1, P3 leave manhole MH1");
    street.layout().getPipes().get(2).setFrom(street.outfall);
    street.only(Rule.NETWORK, "Pipe P3 leaves outfall OF1");
  }

  @Test
  void namesALoopOnce() {
    street.outfall.setKind(ManholeKind.MANHOLE);
    street.builder.pipe("P3", street.outfall, street.middle);
    assertThat(street.findings(Rule.NETWORK))
        .extracting(Finding::message)
        .containsExactly(
            "The plan has no outfall. It needs at least one.",
            "The flow from manhole MH2 runs round a loop (P2, P3) and reaches no outfall.");
  }

  @Test
  void measuresSpacingAndSeparation() {
    street.middle.setX(118.5);
    street.only(Rule.SPACING, "P1 is 118.5 m long", "70 m");
    street.only(Rule.SEPARATION, "MH2 is 1.5 m from outfall OF1", "2 m");
  }

  @Test
  void findsAPipeThatCutsAcrossAnIsland() {
    street.corridor(
        "POLYGON ((-4 -4, 124 -4, 124 4, -4 4, -4 -4), (20 -1, 40 -1, 40 1, 20 1, 20 -1))");
    Finding finding = street.only(Rule.CORRIDOR, "P1 leaves the road by 1 m");
    assertThat(finding.x()).isBetween(20.0, 40.0);
  }

  @Test
  void letsAPipeRunAlongTheCurbAndAnOutletLeaveTheRoad() {
    street.head.setY(4);
    street.middle.setY(4.04);
    assertThat(street.findings(Rule.CORRIDOR)).isEmpty();
    street.outfall.setY(10);
    street.only(Rule.CORRIDOR, "P2 leaves the road by 6 m");
    street.second.setOutlet(true);
    assertThat(street.findings(Rule.CORRIDOR)).isEmpty();
  }

  @Test
  void findsAPipeThatLiesWhollyOutside() {
    street.head.setY(500);
    street.middle.setY(500);
    street.second.setOutlet(true);
    street.only(Rule.CORRIDOR, "P1 leaves the road by more than 50 m");
  }

  @Test
  void keepsTheCurbClearance() {
    street.head.setY(3.5);
    assertThat(street.findings(Street.RULES.toBuilder().curbClearance(1).build()))
        .extracting(Finding::message)
        .contains("Pipe P1 comes within 0.5 m of the curb. The least clearance is 1 m.");
  }

  @Test
  void findsACrossing() {
    street.builder.pipe(
        "P3", street.builder.manhole("MH3", 30, 3), street.builder.outfall("OF2", 30, -3));
    assertThat(street.only(Rule.CROSSING, "P1 and P3 cross").x()).isEqualTo(30);
  }

  @Test
  void findsAPipeLaidOnTopOfItsNeighbour() {
    street.builder.pipe("P3", street.builder.manhole("MH3", 30, 0), street.middle);
    street.only(Rule.CROSSING, "P1 and P3 overlap");
  }

  @Test
  void measuresACut() {
    Manhole across = street.builder.manhole("MH3", 80, 0);
    street.second.setFrom(across);
    street.first.setFrom(street.middle);
    street.first.setTo(street.head);
    assertThat(street.findings(Rule.CUT)).isEmpty();
    assertThat(street.findings(Rule.SERVICE)).isEmpty();
    across.setX(85);
    assertThat(street.only(Rule.CUT, "25 m", "20 m").isError()).isFalse();
    Cut cut = SewerFactory.eINSTANCE.createCut();
    cut.setHead(across);
    cut.setAcross(street.middle);
    street.layout().getCuts().add(cut);
    assertThat(street.only(Rule.CUT, "25 m wide", "20 m").isError()).isTrue();
  }

  @Test
  void letsAHeadStandBackFromADeadEndByTheReach() {
    street.head.setX(15);
    assertThat(street.findings(Rule.SERVICE)).isEmpty();
    // The corners of the road's end are 24 m along and 4 m aside.
    street.head.setX(20);
    assertThat(street.only(Rule.SERVICE, "R1", "of curb", "is 24.").isError()).isFalse();
    street.head.setX(30);
    assertThat(street.only(Rule.SERVICE, "R1", "10 m", "20 m").x()).isBetween(0.0, 10.0);
  }

  @Test
  void onlyWarnsOfTheFarSideOfASquare() {
    street.corridor("POLYGON ((-30 -30, 150 -30, 150 30, -30 30, -30 -30))");
    street.layout().getManholes().forEach(manhole -> manhole.setY(28));
    assertThat(street.only(Rule.SERVICE, "R1", "of curb").isError()).isFalse();
  }

  @Test
  void findsTheFarCurbOfAWideStreet() {
    street.corridor("POLYGON ((0 -13, 120 -13, 120 13, 0 13, 0 -13))");
    street.layout().getManholes().forEach(manhole -> manhole.setY(7));
    assertThat(street.findings(Rule.SERVICE)).isEmpty();
    street.layout().getManholes().forEach(manhole -> manhole.setY(10));
    assertThat(street.only(Rule.SERVICE, "of curb", "furthest is 23 m").y()).isEqualTo(-13);
  }

  @Test
  void seesNoCutBehindTheHeadOfADeadEnd() {
    street.corridor("POLYGON ((-90 -4, 124 -4, 124 4, -90 4, -90 -4))");
    street.builder.pipe(
        "P3", street.builder.manhole("MH3", -25, 0), street.builder.outfall("OF2", -85, 0));
    Road other = street.road("R2", "LINESTRING (-25 0, -85 0)");
    assertThat(street.findings(Rule.CUT)).isEmpty();
    other.setCentreline(SiteBuilder.geometry("LINESTRING (0 0, -85 0)"));
    street.only(Rule.CUT, "25 m", "If the road is cut here");
  }

  @Test
  void onlyWarnsOfAStreetThatIsListedAsUnserved() {
    Road island = street.road("R2", "LINESTRING (0 200, 80 200)");
    assertThat(street.only(Rule.SERVICE, "R2").isError()).isTrue();
    UnservedStreet listed = SewerFactory.eINSTANCE.createUnservedStreet();
    listed.setRoad("R7");
    listed.setCentreline(island.getCentreline());
    street.layout().getUnserved().add(listed);
    assertThat(street.only(Rule.SERVICE, "80 m long", "no outfall").isError()).isFalse();
  }

  @Test
  void callsAnEmptyPlanEmpty() {
    street.alternative().setDesign(null);
    street.layout().getPipes().clear();
    street.layout().getManholes().clear();
    assertThat(street.findings(Street.RULES))
        .extracting(Finding::rule)
        .containsExactly(Rule.NETWORK, Rule.NETWORK);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void copesWithAnyHalfEditedPlan(long seed) {
    Random random = new Random(seed);
    double[] odd = {Double.NaN, 0, -1, 60, 1e9, Double.POSITIVE_INFINITY};
    List<Manhole> manholes = street.layout().getManholes();
    for (int edit = 0; edit < 80; edit++) {
      Manhole one = manholes.get(random.nextInt(manholes.size()));
      Manhole other = manholes.get(random.nextInt(manholes.size()));
      double value = odd[random.nextInt(odd.length)];
      switch (random.nextInt(8)) {
        case 0 -> street.builder.manhole("M" + edit, random.nextInt(120), random.nextInt(9) - 4);
        case 1 -> street.builder.pipe("Q" + edit, one, other);
        case 2 -> street.builder.design(street.builder.pipe("Q" + edit, one, other), value, -2, -3);
        case 3 -> one.setGround(value);
        case 4 -> one.setX(value);
        case 5 -> street.upper.setInvertUp(value);
        case 6 -> street.design().getLiftStations().add(one);
        default -> street.design().setStale(!street.design().isStale());
      }
      assertThat(street.findings(Street.RULES))
          .allMatch(finding -> !finding.message().contains("NaN"))
          .allMatch(finding -> Double.isFinite(finding.x() + finding.y()));
      Network network = Network.of(street.alternative());
      street
          .layout()
          .getPipes()
          .forEach(pipe -> PipeReasons.of(network, pipe, Street.RULES, Ground.UNKNOWN));
    }
    assertThat(street.findings(Street.RULES)).anyMatch(Finding::isError);
  }
}
