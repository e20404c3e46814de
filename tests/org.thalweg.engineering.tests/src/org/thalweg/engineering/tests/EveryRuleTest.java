package org.thalweg.engineering.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.thalweg.engineering.Alignment;
import org.thalweg.engineering.FlowLimits;
import org.thalweg.engineering.Friction;
import org.thalweg.engineering.Hydraulics;
import org.thalweg.engineering.Loads;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.Rule;
import org.thalweg.model.Cut;
import org.thalweg.model.LoadKind;
import org.thalweg.model.LoadLayer;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.Site;
import org.thalweg.testing.SiteBuilder;
import org.thalweg.testing.TestFiles;

/**
 * Spoils a legal plan once for each rule, and sees the checker name it. A new rule does not compile
 * until it has its case here.
 */
class EveryRuleTest {
  private final Street street = new Street();
  private final Site site = street.builder.site();
  private final RuleSet.Builder rules = Street.RULES.toBuilder();

  private record Breach(String words, Runnable damage) {}

  @ParameterizedTest
  @EnumSource(Rule.class)
  void theCheckerNamesIt(Rule rule) {
    assertThat(street.findings(rules.build())).isEmpty();
    Breach breach = breach(rule);
    breach.damage.run();
    boolean binds =
        !List.of(Rule.LOADS, Rule.GRADE_LINE, Rule.PLUGIN, Rule.NARROW_STREET).contains(rule);
    assertThat(street.findings(rules.build()))
        .filteredOn(finding -> finding.rule() == rule && (finding.isError() || !binds))
        .extracting(Finding::message)
        .anySatisfy(message -> assertThat(message).contains(breach.words));
  }

  @ParameterizedTest
  @EnumSource(Rule.class)
  void theManualListsIt(Rule rule) throws IOException {
    assertThat(Files.readString(TestFiles.project("docs/rules.md")))
        .contains("`" + rule.id() + "`");
  }

  private Breach breach(Rule rule) {
    return switch (rule) {
      case NETWORK -> new Breach("No pipe leaves", () -> street.builder.manhole("MH3", 30, 3));
      case CORRIDOR -> new Breach("leaves the road", () -> street.head.setY(6));
      case CENTRELINE -> new Breach("strays 3 m", this::stray);
      case RADIUS -> new Breach("only straight pipes", () -> street.first.setBulge(0.05));
      case CROSSING -> new Breach("P1 and P3 cross", this::cross);
      case SEPARATION -> new Breach("at least 2 m", () -> street.head.setX(59));
      case SPACING -> new Breach("at most 50 m", () -> rules.maxSpacing(50));
      case TURN -> new Breach("P1 turns", this::turn);
      case NO_DIG -> new Breach("enters no-dig area", this::forbid);
      case HORIZONTAL_CLEARANCE -> new Breach("runs beside", () -> utility("(5 2, 55 2)"));
      case MANHOLE_CLEARANCE -> new Breach("MH2 is", () -> utility("(61 -9 -4, 61 9 -4)"));
      case VERTICAL_CLEARANCE -> new Breach("runs into", () -> utility("(30 -9 -1.8, 30 9 -1.8)"));
      case NARROW_STREET -> new Breach("too narrow", this::narrow);
      case CUT -> new Breach("20 m", this::cut);
      case SERVICE -> new Breach("R1", () -> street.head.setX(50));
      case GROUND -> new Breach("ground level", () -> street.middle.setGround(Double.NaN));
      case DESIGN -> new Breach("no size", () -> street.design().getPipes().remove(street.lower));
      case LOADS -> new Breach("no account of 1 building", this::build);
      case FLOW -> new Breach("loads give 2.4 L/s", () -> street.lower.setFlow(0.001));
      case SIZE -> new Breach("160 mm", () -> street.lower.setDiameter(0.16));
      case CAPACITY -> new Breach("must carry 12 L/s", () -> rules.loads(Loads.perMetre(1e-4)));
      case GRADE_LINE -> new Breach("surcharged", () -> street.lower.setFlow(0.03));
      case VELOCITY -> new Breach("0.6 m/s", () -> street.lower.setInvertDown(-2.2));
      case TRACTIVE_FORCE -> new Breach("The least is 2 Pa", this::demandDrag);
      case SLOPE -> new Breach("P2 rises", () -> street.lower.setInvertDown(-2));
      case OVERSIZING -> new Breach("150 mm would carry", this::oversize);
      case COVER -> new Breach("1.5 m of cover", () -> rules.minCover(1.6));
      case DEPTH -> new Breach("greatest depth is 2.2 m", () -> rules.maxDepth(2.2));
      case DROP -> new Breach("0.075 m", () -> street.lower.setInvertUp(-2));
      case LIFT_STATION -> new Breach("allow none", this::lift);
      case FORCE_MAIN -> new Breach("allow none", () -> street.lower.setForceMain(true));
      case OUTFALL -> new Breach("OF1", () -> street.outfall.setFixedInvert(-3.0));
      case LOCK -> new Breach("locked at 200 mm", () -> street.first.setLockedDiameter(0.2));
      case COST -> new Breach("33,961", () -> street.design().setCost(33_000));
      case PLUGIN ->
          new Breach(
              "'gone' is not installed",
              () -> street.alternative().getSettings().put("check.gone", "binding"));
    };
  }

  private void stray() {
    street.head.setY(-3);
    rules.alignment(Alignment.STANDARD.withCentrelineBand(1));
  }

  private void cross() {
    SiteBuilder builder = street.builder;
    builder.pipe("P3", builder.manhole("MH3", 30, 3), builder.outfall("OF2", 30, -3));
  }

  private void turn() {
    street.middle.setY(3);
    rules.maxTurn(5);
  }

  private void forbid() {
    SiteBuilder.noDigArea(site, "ND1", "POLYGON ((20 -1, 30 -1, 30 4, 20 4, 20 -1))");
  }

  private void utility(String points) {
    SiteBuilder.utility(site, "U1", "LINESTRING " + points).setDiameter(0.2);
  }

  private void narrow() {
    street.corridor("POLYGON ((-4 -1, 124 -1, 124 4, -4 4, -4 -1))");
    utility("(5 1.675, 55 1.675)");
  }

  private void cut() {
    Cut cut = SewerFactory.eINSTANCE.createCut();
    cut.setId("C1");
    cut.setHead(street.head);
    cut.setAcross(street.outfall);
    street.layout().getCuts().add(cut);
  }

  private void build() {
    LoadLayer layer = SewerFactory.eINSTANCE.createLoadLayer();
    layer.setKind(LoadKind.PEOPLE);
    layer.setPlaces(SiteBuilder.geometry("POINT (30 20)"));
    layer.setAmounts(new double[] {4});
    site.getLoads().add(layer);
  }

  private void demandDrag() {
    FlowLimits limits = FlowLimits.velocities(0.6, 4.5).withMinTractiveForce(2);
    rules.hydraulics(Hydraulics.fullBore(Friction.manning(0.013), (size, flow) -> limits));
  }

  private void oversize() {
    street.lower.setDiameter(0.3);
    street.lower.setInvertDown(-2.175);
    rules.allowsOversizing(false);
  }

  private void lift() {
    street.design().getLiftStations().add(street.middle);
    rules.allowsLiftStations(false);
  }
}
