package org.thalweg.design.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thalweg.design.tests.Kernels.price;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.design.dp.DpSolver;
import org.thalweg.engineering.CostModel;
import org.thalweg.engineering.ForceMains;
import org.thalweg.engineering.Loads;
import org.thalweg.engineering.ReferenceRules;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.UpkeepRates;
import org.thalweg.engineering.check.Quantities;
import org.thalweg.engineering.pipes.PumpDuty;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Network;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.PipeDesigner;
import org.thalweg.planning.design.PipeFit;
import org.thalweg.planning.design.PipeSpec;
import org.thalweg.planning.mapping.DesignMapper;
import org.thalweg.testing.SiteBuilder;

/** Force mains in {@code dp}, its kernels and the checker. */
class ForceMainTest {
  private static final double[] RIDGE = {1, 0, 4, 8, 12, 16, 20, 19, 17, 15};

  private final RuleSet pumped;

  ForceMainTest() throws InputException {
    pumped = RuleSets.named("reference-pumped");
  }

  static LongStream seeds() {
    return LongStream.range(0, 120);
  }

  @Test
  void replacesAChainOfLiftStationsOverARidge() throws InputException {
    Designed lifts = Designed.of(RandomTree.chain(RIDGE), ReferenceRules.create());
    Designed main = Designed.of(RandomTree.chain(RIDGE), pumped);
    assertThat(lifts.design().getLiftStations()).hasSizeGreaterThan(3);
    assertThat(lifts.forceMains()).containsOnly(false);
    assertThat(main.design().getLiftStations()).hasSize(1);
    assertThat(main.forceMains().subList(2, 5)).containsOnly(true);
    assertThat(main.forceMains().subList(6, 9)).containsOnly(false);
    assertThat(main.design().getCost()).isLessThan(lifts.design().getCost() / 2);
  }

  @Test
  void leavesADesignThatNeedsNoPumpAsItWas() throws InputException {
    double plain =
        Designed.of(RandomTree.grow(3, 40, 0.3), ReferenceRules.create()).design().getCost();
    assertThat(Designed.of(RandomTree.grow(3, 40, 0.3), pumped).design().getCost())
        .isEqualTo(plain);
  }

  /** Cheap stations, little head and deep wells that cost more make every choice a close one. */
  @ParameterizedTest
  @MethodSource("seeds")
  void isAsCheapAsBruteForce(long seed) throws InputException {
    RuleSet rules = close(seed);
    SiteBuilder site = RandomTree.grow(seed, 5, 2 + seed % 7);
    DesignProblem problem = DesignMapper.of(site.alternative().getLayout(), rules).problem();
    double least = BruteForce.leastCost(problem);
    Designed designed = Designed.of(site, rules);
    assertThat(designed.outcome().solution().isPresent()).isEqualTo(Double.isFinite(least));
    if (Double.isFinite(least)) {
      assertThat(designed.solution().objective()).isCloseTo(least, within(1e-4));
      assertThat(designed.outcome().bound().orElseThrow()).isCloseTo(least, within(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 3, 4, 5, 6, 7})
  void kernelsPriceAsTheSolverDoes(long seed) throws InputException {
    RuleSet rules = pumped.toBuilder().upkeepOver(seed % 2 == 0 ? 0 : 40, 0.04).build();
    Designed designed = Designed.of(RandomTree.grow(seed, 120, 5), rules);
    DesignProblem problem = designed.solution().problem();
    double least = designed.solution().objective();
    PipeDesigner kernel = new DpSolver().kernel(rules).orElseThrow();
    assertThat(designed.forceMains()).contains(true);
    assertThat(price(kernel, problem)).isCloseTo(least, within(1e-3));
    assertThat(price(kernel.quick(), problem)).isBetween(least - 1e-3, 1.03 * least);
    assertThat(
            new DpSolver()
                .solve(problem, SolveContext.standard().withTimeLimit(0))
                .solution()
                .orElseThrow()
                .objective())
        .isBetween(least - 1e-3, 1.03 * least);
  }

  @Test
  void needsASecondStationBeyondTheGreatestHead() throws InputException {
    Designed hill = Designed.of(RandomTree.chain(0, 0, 15, 30, 45, 60, 59), pumped);
    assertThat(hill.design().getLiftStations()).hasSize(2);
  }

  /** 100 mm at 0.75 m/s with C = 120 loses 0.83 m in 100 m. */
  @Test
  void pumpsToTheSummitAlthoughTheMainEndsLower() throws InputException {
    Designed ridge = Designed.of(RandomTree.chain(0, 20, 5, 15), pumped);
    assertThat(ridge.forceMains()).containsOnly(true);
    PumpDuty duty =
        PumpDuty.behind(Network.of(ridge.site().alternative()), ridge.pipe(2).getPipe(), pumped)
            .orElseThrow();
    assertThat(duty.pumpRate()).isCloseTo(0.00589, within(1e-5));
    assertThat(duty.lift()).isCloseTo(20.1, within(1e-9));
    assertThat(duty.head()).isCloseTo(20.1 + 0.413, within(0.005));
    assertThat(ridge.reasons(1).slope()).contains("MH1", "20.5 m of head");
    assertThat(ridge.reasons(1).size()).contains("5.89 L/s", "0.75 m/s");
    assertThat(Quantities.of(ridge.site().alternative(), pumped).forceMainLength()).isEqualTo(150);
  }

  @Test
  void keepsItsDesignWhenAllOfItIsLocked() throws InputException {
    Designed free = Designed.of(RandomTree.chain(RIDGE), pumped);
    for (PipeDesign sized : free.design().getPipes()) {
      sized.getPipe().setLockedDiameter(sized.getDiameter());
      sized.getPipe().setLockedInvertUp(sized.getInvertUp());
      sized.getPipe().setLockedInvertDown(sized.getInvertDown());
    }
    double cost = free.design().getCost();
    assertThat(Designed.of(free.site(), pumped).design().getCost()).isCloseTo(cost, within(1e-3));
  }

  @Test
  void dipsToTheFixedInvertOfAnOutfall() throws InputException {
    SiteBuilder site = RandomTree.chain(0, 10, 20);
    site.alternative().getLayout().getManholes().get(2).setFixedInvert(16.0);
    assertThat(Designed.of(site, pumped).pipe(1).getInvertDown()).isEqualTo(16);
  }

  @Test
  void asksForAManholeOnASteepFallButNotOnAClimb() {
    PipeDesigner kernel = new DpSolver().kernel(pumped).orElseThrow().quick();
    for (int rise = -60; rise <= 60; rise++) {
      PipeSpec pipe = PipeSpec.of(50, 0, rise, 0.001);
      assertThat(kernel.lay(List.of(), pipe).size() > 0)
          .as("a rise of %d", rise)
          .isEqualTo(PipeFit.of(pumped, pipe) == PipeFit.FITS);
    }
    assertThat(PipeFit.of(pumped, PipeSpec.of(50, 0, 20, 0.001))).isEqualTo(PipeFit.FITS);
    assertThat(PipeFit.of(pumped, PipeSpec.of(50, 0, -40, 0.001))).isEqualTo(PipeFit.TOO_STEEP);
  }

  @Test
  void checkerFindsEachFaultOfAMain() throws InputException {
    assertFault(plan -> plan.design().getLiftStations().clear(), "starts at no lift station");
    assertFault(
        plan -> plan.pipe(3).setDiameter(0.15),
        "carries on the force main of pipe P3, which is 100 mm");
    assertFault(plan -> plan.pipe(3).setDiameter(0.11), "not in the catalogue");
    assertFault(plan -> plan.pipe(3).setInvertUp(5), "which ends at 6.4 m");
    assertFault(plan -> plan.pipe(3).setInvertDown(11), "of cover");
    assertFault(plan -> plan.pipe(3).setForceMain(false), "It must fall");
    assertFault(
        plan -> {
          plan.pipe(2).setInvertDown(50);
        },
        "of head");
    assertFault(
        plan -> plan.pipe(8).getPipe().setTo(plan.pipe(3).getPipe().getFrom()),
        "pipe P9 cannot join it");
  }

  @Test
  void checkerHoldsAMainAgainstOtherRules() throws InputException {
    Designed plan = Designed.of(RandomTree.chain(RIDGE), pumped);
    RuleSet wetter = pumped.toBuilder().loads(Loads.perMetre(2e-4)).build();
    assertThat(
            new Designed(plan.site(), ReferenceRules.create(), plan.ground(), plan.outcome())
                .errors())
        .anyMatch(error -> error.contains("these rules allow none"));
    assertThat(new Designed(plan.site(), wetter, plan.ground(), plan.outcome()).errors())
        .anyMatch(error -> error.startsWith("velocity") && error.contains("force main"));
  }

  private void assertFault(Consumer<Designed> damage, String words) throws InputException {
    Designed plan = Designed.of(RandomTree.chain(RIDGE), pumped);
    damage.accept(plan);
    assertThat(plan.errors()).anyMatch(error -> error.contains(words));
  }

  private RuleSet close(long seed) {
    Random random = new Random(31 * seed + 7);
    double station = 500 + 20_000 * random.nextDouble();
    CostModel plain = pumped.costs();
    List<ForceMains.Size> sizes =
        List.of(
            new ForceMains.Size(0.1, 20),
            new ForceMains.Size(0.15, 35),
            new ForceMains.Size(0.25, 60));
    return pumped.toBuilder()
        .diameters(0.15, 0.25, 0.375)
        .loads(Loads.perMetre(3e-4 * random.nextDouble()))
        .forceMains(
            ForceMains.of(sizes)
                .withVelocities(0.75, 2.5)
                .withRoughness(120)
                .withMaxHead(4 + 14 * random.nextDouble())
                .withValveChamber(900))
        .upkeepRates(UpkeepRates.maintenance(1, 10, 100).withEnergy(0.1, 0.6, 0.3))
        .upkeepOver(seed % 2 == 0 ? 0 : 20, 0.05)
        .costs(
            new CostModel() {
              @Override
              public double pipePerMetre(double diameter, double depth) {
                return plain.pipePerMetre(diameter, depth);
              }

              @Override
              public double manhole(double diameter, double depth) {
                return 300 + 1000 * diameter + 200 * depth;
              }

              @Override
              public double liftStation(double flow) {
                return station + 1e5 * flow;
              }
            })
        .build();
  }
}
