package org.thalweg.formats.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** The order of letters, and of labels along a line. */
class LetteringTest {
  @Test
  void hebrewRunsFromTheRightAndItsNumbersFromTheLeft() {
    assertThat(Scripts.visual("Site \u05d0\u05d1 (12) \u05d2"))
        .isEqualTo("Site \u05d2 (12) \u05d1\u05d0");
  }

  @Test
  void arabicLettersAreJoined() {
    // Seen, lam, alef, meem: an initial seen, the final sign of lam with alef, and a meem alone.
    assertThat(Scripts.visual("\u0633\u0644\u0627\u0645")).isEqualTo("\ufee1\ufefc\ufeb3");
  }

  @Test
  void crowdedLabelsShareTheMoveAndOthersStay() {
    assertThat(Spread.between(0, 200, new double[] {0, 50, 52, 120}, new double[] {10, 10, 10, 10}))
        .containsExactly(new double[] {5, 46, 56, 120}, within(1e-9));
  }
}
