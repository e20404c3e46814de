package org.thalweg.engineering.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engineering.FlowLimits;
import org.thalweg.engineering.Frontage;
import org.thalweg.engineering.Limit;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.files.Assumption;
import org.thalweg.engineering.files.RuleFile;
import org.thalweg.engineering.files.RuleSettings;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.engineering.files.Templates;
import org.thalweg.model.io.InputException;

class RuleFileTest {
  /** A file on the ten-states template, from its second line. A tilde ends a line. */
  private static RuleFile file(String lines) {
    return RuleFile.parse("town.rules", "based-on = ten-states\n" + lines.replace('~', '\n'));
  }

  @Test
  void tenStatesHasItsFigures() throws InputException {
    RuleSet rules = RuleSets.named("ten-states");
    assertThat(rules.diameters()).startsWith(0.2, 0.25, 0.3, 0.375);
    assertThat(rules.maxSpacing(0.375)).isEqualTo(120);
    assertThat(rules.maxSpacing(0.45)).isEqualTo(150);
    assertThat(rules.hydraulics().limits(0.2032, 0.01).minSlope()).isEqualTo(0.004);
    assertThat(rules.hydraulics().limits(0.675, 0.01).minSlope()).isEqualTo(0.00067);
    assertThat(rules.minDrop(0)).isEqualTo(0.03);
    assertThat(rules.minDrop(90)).isEqualTo(0.06);
    assertThat(rules.matchedHeight()).isEqualTo(0.8);
    assertThat(rules.allowsOversizing()).isFalse();
    assertThat(rules.isAdvisory(Limit.TURN)).isFalse();
    // 2.5 km of pipe serve 20 ha and 1,000 people, whose Harmon factor is 3.8.
    assertThat(rules.loads().designFlow(rules.loads().collected(Frontage.of(2500))))
        .isCloseTo(3.8 * 379 / 86_400 + 20 * 0.28e-3, within(1e-9));
  }

  @Test
  void ukFoulHasItsFigures() throws InputException {
    RuleSet rules = RuleSets.named("uk-foul");
    FlowLimits smallest = rules.hydraulics().limits(0.15, 0.003);
    assertThat(smallest.cleansingSlope()).isEqualTo(1 / 150.0);
    assertThat(smallest.cleansingFlow(0.003)).isCloseTo(0.001, within(1e-6));
    assertThat(smallest.maxFilling()).isEqualTo(0.75);
    assertThat(rules.hydraulics().limits(0.225, 0.003).cleansingSlope()).isInfinite();
    assertThat(rules.currency()).isEqualTo("GBP");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ten-states", "uk-foul"})
  void aStarterIsSoundWithItsExamplesAsCommentsOrNot(String id) throws InputException {
    assertThat(RuleSets.named(id).description()).contains("template", "sample prices");
    String starter = Templates.starter(id, "Town");
    assertThat(RuleFile.parse("a", starter).assumptions())
        .isEqualTo(RuleSource.installed(id).assumptions());
    RuleFile own = RuleFile.parse("a", starter.replace("# min-cover", "min-cover"));
    assertThat(own.rules().minCover()).isEqualTo(RuleSets.named(id).minCover());
    assertThat(own.assumptions()).extracting(Assumption::key).doesNotContain("depth.min-cover");
  }

  @Test
  void aFileCanStandAloneInUsUnits() throws InputException {
    RuleFile file =
        RuleFile.parse(
            "county.rules",
            """
            name = By-law #12  # of the county
            [layout]
            max-spacing = 400 ft
            [depth]
            min-cover = 48 in
            max-depth = 20 feet
            [hydraulics]
            min-velocity = 2 ft/s
            max-velocity = 10 fps
            [pipes]
            diameter (in) | price (/ft) | manning-n
            12 | 60.96
            8  | 30.48 | 0.011
            [loads]
            flow-per-manhole = 1 cfs
            [laying-prices]
            diameter-up-to | depth-up-to (ft) | price (/m)
            8 in | 10 | 1
            8 in | any | 2
            any | 5 | 3
            any | 15 | 4
            [manhole-prices]
            diameter-up-to | depth-up-to | price
            any | any | 5 000
            """);
    RuleSet rules = file.rules();
    assertThat(rules.name()).isEqualTo("By-law #12");
    assertThat(rules.maxSpacing()).isEqualTo(121.92);
    assertThat(rules.minCover()).isEqualTo(1.2192);
    assertThat(rules.diameters()).containsExactly(0.2032, 0.3048);
    assertThat(rules.loads().collected(Frontage.of(50)).steadyFlow())
        .isCloseTo(0.0283168, within(1e-7));
    assertThat(rules.hydraulics().velocity(0.2032, 0.01, 0.01))
        .isCloseTo(Math.pow(0.0508, 2.0 / 3) * 0.1 / 0.011, within(1e-9));
    assertThat(rules.costs().pipePerMetre(0.2032, 2)).isCloseTo(101, within(1e-9));
    assertThat(rules.costs().pipePerMetre(0.2032, 4)).isCloseTo(102, within(1e-9));
    assertThat(rules.costs().pipePerMetre(0.3048, 2)).isCloseTo(204, within(1e-9));
    assertThat(rules.costs().manhole(0.3, 9)).isEqualTo(5000);
    assertThat(file.assumptions()).isNotEmpty().allMatch(Assumption::isDefault);
  }

  @Test
  void statesForceMainsAndUpkeep() throws InputException {
    RuleFile file =
        file(
            "[pumping]~force-mains = yes~max-head = 100 ft~[upkeep]~period = 30 years~discount-rate = 6%");
    assertThat(file.rules().forceMains().orElseThrow().maxHead()).isEqualTo(30.48);
    assertThat(file.rules().upkeepYears()).isEqualTo(30);
    RuleSource source = RuleSource.ofText("town.rules", file.text().toString());
    assertThat(RuleSettings.apply(source, Map.of("upkeep-years", "10")).discountRate())
        .isEqualTo(0.06);
    assertThat(RuleSettings.apply(source, Map.of("discount-rate", "2")).discountRate())
        .isEqualTo(0.02);
  }

  @Test
  void dwellingsSetTheInheritedPopulationAside() throws InputException {
    RuleFile file = file("[loads]~dwellings = 100 /km~peaking = none~infiltration = 0");
    assertThat(file.rules().loads().collected(Frontage.of(10)).sewage())
        .isCloseTo(2.5 * 0.379 / 86_400, within(1e-12));
    assertThat(file.assumptions())
        .extracting(Assumption::key, Assumption::isUnsourced)
        .contains(tuple("loads.people-per-dwelling", true), tuple("loads.flow-per-person", false))
        .doesNotContain(tuple("loads.population", true), tuple("loads.served-width", true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          [depth]~min-covr = 2 m > 3 > Did you mean min-cover?
          [layout]~min-cover = 2 m > 3 > It belongs under [depth]
          [dept] > 2 > Did you mean depth?
          [depth]~min-cover = 2 m~Min Cover = 3 m > 4 > twice, first on line 3
          [depth]~min-cover = 2 m/s > 3 > 'm/s' is not its unit
          [depth]~min-cover = 2 > 3 > has no unit
          [depth]~min-cover = > 3 > The value is missing
          [depth]~min-cover 2 m > 3 > is not 'key = value'
          [depth]~min-cover = -1 m > 3 > is not possible
          [depth]~min-cover = 1e99 m > 3 > is not possible
          [depth]~min-cover = 9 m > 3 > leaves no room
          [depth]~min-cover = 1,200 mm > 3 > could be 1200 or 1.2
          [depth]~min-cover = 1,5 m~[prices]~lift-station = 400.000 > 5 > could be 400000
          [depth]~min-cover = 1 2 m > 3 > is not one number
          [hydraulics]~ks = 1 mm > 3 > only with friction = colebrook-white
          [hydraulics]~friction = maning > 3 > Did you mean manning?
          [hydraulics]~max-velocity = 0.55 m/s > 3 > must be over the least
          [loads]~dwellings = none > 3 > The template counts population
          [loads]~peak-factor = 3 > 3 > only with peaking = constant
          [loads]~population = 9 /ha~dwellings = 9 /ha > 4 > Line 3 gives population
          [loads]~peaking = none~max-peak-factor = 4 > 4 > harmon or babbitt
          [pumping]~max-head = 30 m > 3 > only with force-mains = yes
          [strictness]~tractive-force = advisory > 3 > only with
          [upkeep]~period = 2.5 years > 3 > whole years
          [pipes] > 2 > has no rows
          [pipes]~diamter | price > 3 > Did you mean diameter?
          [pipes]~diameter (kg) | price > 3 > 'kg' is not its unit
          [pipes]~diameter (mm) > 3 > needs the column price
          [pipes]~diameter (mm) | price (/m)~200 | 1 | 2 > 4 > 3 cells
          [pipes]~diameter (mm) | price (/m)~200 | 1~0.2 m | 2 > 5 > Line 4 has the same
          [pipes]~diameter (mm) | price (/m) | ks~200 | 1 | 1 mm > 4 > only with
          [hydraulics]~manning-n = 0.01~[pipes]~diameter|price|manning-n~1 m|0|0.02 > 3 > no effect
          [slopes]~diameter-up-to | min-slope~any | 1:0 > 4 > is not possible
          """)
  void namesTheLineAndTheCause(String lines, int line, String cause) {
    assertThat(file(lines).faults()).hasSize(1);
    assertThatThrownBy(() -> file(lines).rules())
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("town.rules: line " + line + ": ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      value = {
        "0,013>0.013", "2,5>2.5", "1,250,000>1250000", "1,250.5>1250.5", "1.250,5>1250.5",
        "1 250,5>1250.5", "12'500>12500", "1.250>1.25", ".5>0.5", "4E5>400000"
      })
  void readsEachNumberThatHasOneMeaning(String written, double meant) throws InputException {
    assertThat(file("[prices]~lift-station = " + written).rules().costs().liftStation(0))
        .isEqualTo(meant);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32", "windows-1252"})
  void readsAFileHoweverItWasSaved(String encoding, @TempDir Path folder)
      throws IOException, InputException {
    String text =
        "name = Été\n\nbased-on = ten-states\n [layout]\t\nmax_turn\u00a0=45°\n[pipes]\ndiameter (mm);price (/m)\n250;10,5\n";
    String mark = encoding.equals("UTF-8") ? "\uFEFF" : "";
    Path file = folder.resolve("town.rules");
    Files.writeString(
        file,
        mark + text.toUpperCase(Locale.ROOT).replace("\n", "\r\n"),
        Charset.forName(encoding));
    RuleSet rules = RuleSource.read(file).rules();
    assertThat(rules.name()).isEqualTo("ÉTÉ");
    assertThat(rules.maxTurn()).isEqualTo(45);
    assertThat(rules.costs().materialPerMetre(0.25)).isEqualTo(10.5);
  }
}
