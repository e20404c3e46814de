package org.thalweg.design.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thalweg.design.tests.Kernels.price;

import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thalweg.design.dp.DpSolver;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.Quantities;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.model.Manhole;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.io.InputException;
import org.thalweg.testing.SiteBuilder;

/**
 * On steep ground, with force mains, drop structures, upkeep and existing work, what {@code dp}
 * minimises and states is what the checker's quantities come to.
 */
class PricesAgreeTest {
  static LongStream seeds() {
    return LongStream.range(0, 16);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void dpAndItsKernelPriceAsTheCheckerDoes(long seed) throws InputException {
    RuleSet rules = rules(seed);
    SiteBuilder site = hills(seed, 14, rules);
    Designed designed = Designed.of(site, rules);
    requireCheckedPrices(designed);
    double price = price(new DpSolver().kernel(rules).orElseThrow(), designed.solution().problem());
    assertThat(price).as("kernel").isCloseTo(designed.solution().objective(), within(1e-3));
  }

  private static void requireCheckedPrices(Designed designed) {
    Quantities checked = Quantities.of(designed.site().alternative(), designed.rules());
    assertThat(designed.errors()).isEmpty();
    assertThat(designed.solution().cost()).isCloseTo(checked.cost(), within(1e-3));
    assertThat(designed.solution().upkeep()).isCloseTo(checked.upkeep(), within(1e-3));
    assertThat(designed.outcome().bound().orElse(0))
        .isLessThan(checked.cost() + checked.upkeep() + 1e-3);
  }

  private static RuleSet rules(long seed) throws InputException {
    String text =
        """
        based-on = %s
        [layout]
        max-turn = 180 deg
        [pumping]
        force-mains = yes
        [prices]
        lift-station = %d
        [upkeep]
        period = %s
        """
            .formatted(
                seed % 2 == 0 ? "ten-states" : "uk-foul",
                seed % 5 < 2 ? 4000 : 200_000,
                seed % 3 == 0 ? "40 years" : "none");
    return RuleSource.ofText("hills.rules", text).rules();
  }

  /**
   * Some manholes take a large inflow or exist, and some pipes exist as a first design has them.
   */
  private static SiteBuilder hills(long seed, int pipes, RuleSet rules) throws InputException {
    Random random = new Random(seed * 7919);
    SiteBuilder site = RandomTree.grow(seed, pipes, 1 + seed % 6);
    for (Manhole manhole : site.alternative().getLayout().getManholes()) {
      manhole.setExisting(random.nextInt(6) == 0);
      manhole.setInflow(random.nextInt(5) == 0 ? 0.06 * random.nextDouble() : 0);
    }
    Designed first = Designed.of(site, rules);
    for (PipeDesign sized : first.design().getPipes()) {
      if (random.nextInt(6) == 0) {
        sized.getPipe().setExisting(!sized.isForceMain());
        sized.getPipe().setLockedDiameter(sized.getDiameter());
        sized.getPipe().setLockedInvertUp(sized.getInvertUp());
        sized.getPipe().setLockedInvertDown(sized.getInvertDown());
      }
    }
    return site;
  }
}
