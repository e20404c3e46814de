package org.thalweg.workbench.views.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.eclipse.jface.util.Util;
import org.junit.jupiter.api.Test;
import org.thalweg.formats.text.NaturalOrder;

/** How ids are ordered, and figures kept with their units. */
class PhrasesTest {
  @Test
  void ordersIdsByTheirNumbers() {
    String huge = "MH" + "9".repeat(30);
    assertThat(Stream.of("P1", huge, "MH10", "mh3", "MH2a", "MH2").sorted(NaturalOrder::compare))
        .containsExactly("MH2", "MH2a", "mh3", "MH10", huge, "P1");
  }

  @Test
  void aLineNeverEndsWithinAFigureAndItsUnit() {
    assertThat(
            Phrases.unbroken("It takes 2.5 L/s at 0.6 m/s in 200 mm, past 3 manholes")
                .replace("\u2060", ""))
        .isEqualTo("It takes 2.5\u00a0L/s at 0.6\u00a0m/s in 200\u00a0mm, past 3 manholes");
    assertThat(Phrases.unbroken("2.5 L/s")).endsWith(Util.isWindows() ? "L/s" : "L/\u2060s");
  }
}
