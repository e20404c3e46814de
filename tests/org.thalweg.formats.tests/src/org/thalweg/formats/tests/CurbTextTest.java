package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.formats.load.ImportedSite;

/** The text format of curbs. */
class CurbTextTest extends ReaderBase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      CR Line 0 0 0 5 5            | has 5 values, not 6
      CR Line 0 0 0 5 5 0 1        | has 7 values, not 6
      CR Line 0 NaN 0 5 5 0        | 'NaN' is not a number
      CR Line 0 Infinity 0 5 5 0   | 'Infinity' is not a number
      CR Line 0 1e999 0 5 5 0      | '1e999' is not a number
      CR Line 0 5f 0 5 5 0         | '5f' is not a number
      CR Line 0 1e30 0 5 5 0       | '1e30' is too large
      CR Line 1,234 0.5 0 5 5 0    | '0.5' does not have the decimal mark
      CR Spline 0 0 0 5 5 0        | 'CR Spline 0 0 0 5 5 0' is not a curb
      CR Arc 0 0 0 -5 0 1          | the arc's radius is -5
      CR Arc 0 0 0 5 90 0          | the arc's angles, 90 and 0, look like degrees
      """)
  void aMalformedLineIsNamed(String line, String cause) {
    assertRefused("curbs.txt", ROAD + line).hasMessageContaining("line 3: " + cause);
  }

  @Test
  void commentsCaseTabsAndDecimalCommasReadAlike() throws Exception {
    Geometry typed =
        shapes(
            "typed.txt",
            "# Elm Street\n\n cr\tLINE 0,0 0 0 100,000 0 0 # south\nCR Line 0\u00A010 0 1e2 +10 0\n");

    assertThat(typed).isEqualTo(shapes("clean.txt", ROAD));
  }

  @Test
  void otherServicesAreCountedAndLeftOut() throws Exception {
    ImportedSite site = read("c.txt", ROAD + "WM Line 0 5 0 100 5 0\n");

    assertThat(site.drawing().getGeometry().getNumGeometries()).isEqualTo(2);
    assertThat(site.warnings()).anyMatch(warning -> warning.contains("skipped 1 WM"));
  }

  @Test
  void aStrayPointIsFound() {
    assertRefused("c.txt", ROAD + "CR Line 100 10 0 9000000 4 0")
        .hasMessageContaining("(9000000, 4)");
  }
}
