package org.thalweg.workbench.views.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.eclipse.jface.util.Util;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.formats.text.NaturalOrder;
import org.thalweg.model.io.InputException;

/** How figures and ids are shown, read and ordered. */
class QuantityTest {
  @ParameterizedTest
  @ValueSource(strings = {"-1.5", " -1,5 ", "−1.50 m", "-1.5m"})
  void readsFiguresAsPeopleTypeThem(String typed) throws InputException {
    assertThat(Quantity.LEVEL.parse(typed)).isEqualTo(-1.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "Infinity", "1d", "0x10", "1.2.3", "5 ft", "1,250", "12 mm"})
  void refusesWhatIsNotPlainlyOneFigure(String typed) {
    assertThatThrownBy(() -> Quantity.LEVEL.parse(typed)).isInstanceOf(InputException.class);
  }

  @Test
  void showsFiguresInTheirUnits() {
    assertThat(Quantity.DIAMETER.withUnit(0.25)).isEqualTo("250 mm");
    assertThat(Quantity.COST.withUnit(1234567.6)).isEqualTo("1,234,568");
    assertThat(Quantity.LEVEL.format(-0.0001)).isEqualTo("0.000");
    assertThat(Quantity.LEVEL.withUnit(Double.NaN)).isEmpty();
  }

  @Test
  void ordersIdsByTheirNumbers() {
    String huge = "MH" + "9".repeat(30);
    assertThat(Stream.of("P1", huge, "MH10", "mh3", "MH2a", "MH2").sorted(NaturalOrder::compare))
        .containsExactly("MH2", "MH2a", "mh3", "MH10", huge, "P1");
  }

  @Test
  void aLineNeverEndsWithinAFigureAndItsUnit() {
    assertThat(
            Words.unbroken("It takes 2.5 L/s at 0.6 m/s in 200 mm, past 3 manholes")
                .replace("\u2060", ""))
        .isEqualTo("It takes 2.5\u00a0L/s at 0.6\u00a0m/s in 200\u00a0mm, past 3 manholes");
    assertThat(Words.unbroken("2.5 L/s")).endsWith(Util.isWindows() ? "L/s" : "L/\u2060s");
  }
}
