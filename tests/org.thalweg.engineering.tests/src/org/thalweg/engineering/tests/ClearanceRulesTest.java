package org.thalweg.engineering.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.engineering.Clearances;
import org.thalweg.engineering.Limit;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.PlanChecker;
import org.thalweg.engineering.check.Rule;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.Utility;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Systems;
import org.thalweg.testing.SiteBuilder;

/** Breaks each rule of clearance on purpose. P1 is 150 mm, with its invert at -1.8 at x = 30. */
class ClearanceRulesTest {
  private final Street street = new Street();
  private final Site site = street.builder.site();

  @ParameterizedTest
  @CsvSource({"3.175, true", "3.17, false"})
  void separationIsMeasuredFromWallToWall(double offset, boolean legal) {
    utility("LINESTRING (5 %s, 55 %s)".formatted(offset, offset));
    assertThat(street.findings(Rule.HORIZONTAL_CLEARANCE).isEmpty()).isEqualTo(legal);
  }

  @Test
  void namesAPipeThatRunsBesideAUtilityOnceHoweverManyPiecesItHas() {
    utility("LINESTRING (5 2, 20 2.1, 30 1.675, 55 2)").setName("water");
    Finding finding =
        street.only(
            Rule.HORIZONTAL_CLEARANCE,
            "P1 runs beside utility U1 (water) with 1.5 m between them",
            "is 3 m");
    assertThat(finding.isError()).isTrue();
    assertThat(finding.x()).isEqualTo(30);
  }

  @Test
  void aFlatCrossingIsRunningBeside() {
    Utility utility = utility("LINESTRING (25 -5 -4, 35 5 -4)");
    assertThat(street.findings(Street.RULES)).isEmpty();
    utility.setGeometry(SiteBuilder.geometry("LINESTRING (20 -5 -4, 40 5 -4)"));
    street.only(
        Rule.HORIZONTAL_CLEARANCE, "crosses utility U1 at 26.6 degrees", "45 degrees or more");
  }

  @Test
  void aManholeKeepsItsDistanceFromALineThatCrosses() {
    utility("LINESTRING (61 -9 -4, 61 9 -4)");
    Finding finding =
        street.only(Rule.MANHOLE_CLEARANCE, "manhole MH2 is 0.9 m from utility U1", "1.2 m");
    assertThat(finding.subjects()).containsExactly(street.middle);
  }

  @ParameterizedTest
  @CsvSource({
    "-1.2, ''",
    "-1.3, passes 0.35 m under",
    "-1.9, runs into",
    "-2.1, passes 0.1 m over",
    "-2.45, ''"
  })
  void aCrossingNeedsItsClearanceOverOrUnder(double invert, String words) {
    // The utility slopes, so that its level must be read at the crossing.
    utility("LINESTRING (30 -3 %s, 30 9 %s)".formatted(invert + 0.1, invert - 0.3));
    if (words.isEmpty()) {
      assertThat(street.findings(Street.RULES)).isEmpty();
    } else {
      assertThat(street.only(Rule.VERTICAL_CLEARANCE, "P1 " + words).isError()).isTrue();
    }
  }

  @Test
  void aUtilityThatEndsInsideAPipeMeetsIt() {
    utility("LINESTRING (30 9 -1.8, 30 0.05 -1.8)");
    street.only(Rule.VERTICAL_CLEARANCE, "runs into");
  }

  @Test
  void aCollisionIsAnErrorEvenWhereTheClearanceIsAdvisory() {
    utility("LINESTRING (30 -9 -1.8, 30 9 -1.8)");
    RuleSet lenient = Street.RULES.toBuilder().advisory(Set.of(Limit.VERTICAL_CLEARANCE)).build();
    assertThat(street.findings(lenient)).singleElement().matches(Finding::isError);
  }

  @Test
  void statesWhatItAssumesOfAUtilityThatIsCrossed() {
    Utility utility = SiteBuilder.utility(site, "U1", "LINESTRING (119 -9, 110 9)");
    Finding finding =
        street.only(
            Rule.VERTICAL_CLEARANCE,
            "assume a size of 200 mm and 1.2 m of cover for utility U1",
            "once");
    assertThat(finding.isError()).isFalse();
    utility.setDiameter(0.1);
    utility.setCover(0.8);
    assertThat(street.findings(Street.RULES)).isEmpty();
  }

  @Test
  void aRuleFileGivesAUtilityItsOwnClearancesByName() throws InputException {
    RuleSet rules =
        RuleSource.ofText(
                "own.rules",
                "based-on = ten-states\n[clearance]\nbeside-sewer = 5 ft\n[utilities]\nname | beside (m) | across (m)\nGas | 1 | 0.2\n")
            .rules();
    assertThat(rules.clearances().fromUtility(" gas")).isEqualTo(new Clearances.Gap(1, 0.2));
    assertThat(rules.clearances().fromUtility("water")).isEqualTo(new Clearances.Gap(3, 0.45));
    assertThat(rules.clearances().fromSewer().beside()).isCloseTo(1.524, within(1e-9));
  }

  @Test
  void aPipeMayNotEnterANoDigAreaUnlessItIsAlreadyThere() {
    SiteBuilder.noDigArea(site, "ND1", "POLYGON ((20 0.05, 30 0.05, 30 4, 20 4, 20 0.05))");
    assertThat(street.only(Rule.NO_DIG, "P1 enters no-dig area ND1").isError()).isTrue();
    street.first.setExisting(true);
    assertThat(street.only(Rule.NO_DIG, "P1").isError()).isFalse();
  }

  @Test
  void saysHowWideAStreetIsAndWouldNeedToBe() {
    street.corridor("POLYGON ((-4 -1, 124 -1, 124 4, -4 4, -4 -1))");
    utility("LINESTRING (5 1.675, 55 1.675)");
    street.only(
        Rule.NARROW_STREET, "Road R1 is too narrow", "It is 5 m wide there, and would need 5.5 m");
    street.corridor("POLYGON ((-4 -2, 124 -2, 124 4, -4 4, -4 -2))");
    assertThat(street.findings(Rule.NARROW_STREET)).isEmpty();
  }

  @Test
  void bothSystemsSeeAClashButOnlyTheSecondIsAtFault() {
    Alternative second = second(2.15);
    assertThat(street.findings(Street.RULES)).isEmpty();
    assertThat(PlanChecker.check(site, second, Street.RULES)).isEmpty();

    street.head.setY(1);
    assertThat(
            street
                .only(
                    Rule.HORIZONTAL_CLEARANCE, "P1 runs beside pipe P1 of Storm with 1 m", "is 2 m")
                .isError())
        .isFalse();
    assertThat(PlanChecker.check(site, second, Street.RULES))
        .filteredOn(Finding::isError)
        .extracting(Finding::rule)
        .contains(Rule.HORIZONTAL_CLEARANCE, Rule.MANHOLE_CLEARANCE);
  }

  @Test
  void warnsWhereTheFirstSystemIsGone() {
    street.alternative().setAround("A7");
    assertThat(street.only(Rule.HORIZONTAL_CLEARANCE, "A7, is not in the file").isError())
        .isFalse();
  }

  @Test
  void systemsThatNameEachOtherDoNotLoop() {
    Alternative second = second(3);
    street.alternative().setAround(second.getId());
    assertThat(Systems.earlier(site, second)).containsExactly(street.alternative());
    assertThat(Systems.others(site, second)).containsExactly(street.alternative());
  }

  private Alternative second(double offset) {
    Alternative second = EcoreUtil.copy(street.alternative());
    second.setId("A2");
    second.setName("Storm");
    second.setAround("A1");
    second.getLayout().getManholes().forEach(manhole -> manhole.setY(offset));
    site.getAlternatives().add(second);
    return second;
  }

  private Utility utility(String wkt) {
    Utility utility = SiteBuilder.utility(site, "U1", wkt);
    utility.setDiameter(0.2);
    return utility;
  }
}
