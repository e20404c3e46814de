package org.thalweg.engineering.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.thalweg.engineering.units.Units.SI;
import static org.thalweg.engineering.units.Units.US;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.files.RuleFile;
import org.thalweg.engineering.units.Unit;
import org.thalweg.model.io.InputException;

/** How figures are converted, shown and read. */
class UnitsTest {
  @Test
  void oneUsUnitIsItsWellKnownSizeInSi() {
    Map.of(
            US.length(), 0.3048,
            US.diameter(), 0.0254,
            US.longLength(), 1609.344,
            US.flow(), 2.831685e-2,
            US.pumpRate(), 6.309020e-5,
            US.dailyFlow(), 4.381264e-8,
            US.area(), 4046.856,
            US.volume(), 0.7645549,
            US.rainfall(), 7.055556e-6,
            US.stress(), 47.88026)
        .forEach(
            (unit, size) ->
                assertThat(unit.toSi(1)).as(unit.symbol()).isCloseTo(size, withinPercentage(1e-4)));
  }

  @Test
  void showsFiguresInTheirUnits() {
    assertThat(SI.diameter().format(0.25)).isEqualTo("250 mm");
    assertThat(US.diameter().brief(0.2032)).isEqualTo("8 in");
    assertThat(US.size(0.2032)).isEqualTo("8\"");
    assertThat(US.velocity().heading("Velocity")).isEqualTo("Velocity (ft/s)");
    assertThat(US.flow().key("flow")).isEqualTo("flow_cfs");
    assertThat(US.flow().brief(1e-5)).isEqualTo("0.0003531 cfs");
    assertThat(Unit.money("USD").format(1234567.6)).isEqualTo("USD 1,234,568");
    assertThat(Unit.money("").format(1234567.6)).isEqualTo("1,234,568");
    assertThat(SI.level().figure(-0.0001)).isEqualTo("0.000");
    assertThat(SI.level().format(Double.NaN)).isEmpty();
  }

  @Test
  void aStationCarriesWhatRoundsUp() {
    assertThat(US.station(381)).isEqualTo("12+50.00");
    assertThat(US.station(30.4799)).isEqualTo("1+00.00");
    assertThat(US.station(-1.524)).isEqualTo("-0+05.00");
    assertThat(SI.station(1005.5)).isEqualTo("1+005.50");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1.524", " -1,5240 ", "−1.524 m", "-1524mm", "-5 FT", "-5'", "-60 in"})
  void readsFiguresAsPeopleTypeThem(String typed) throws InputException {
    assertThat(SI.level().parse(typed)).isCloseTo(-1.524, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "Infinity", "1d", "0x10", "1.2.3", "1,250", "5 cfs", "5' 6\""})
  void refusesWhatIsNotPlainlyOneFigure(String typed) {
    assertThatThrownBy(() -> US.level().parse(typed)).isInstanceOf(InputException.class);
  }

  @Test
  void aRuleFileChoosesTheUnitsAndASettingOverridesThem() throws InputException {
    assertThat(RuleFile.parse("a", "based-on = ten-states").rules().units()).isEqualTo(SI);
    assertThat(RuleFile.parse("a", "based-on = ten-states\nunits = US").rules().units())
        .isEqualTo(US);
    assertThat(RuleSets.of("reference", Map.of("units", "us")).units()).isEqualTo(US);
    assertThatThrownBy(() -> RuleSets.of("reference", Map.of("units", "imperial")))
        .hasMessageContaining("si or us");
  }
}
