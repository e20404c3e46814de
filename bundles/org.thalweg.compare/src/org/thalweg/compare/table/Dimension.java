package org.thalweg.compare.table;

import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;

/** What a figure of the comparison counts, and how finely it is shown. */
enum Dimension {
  /** In the currency of the rule set. */
  MONEY(2),
  COUNT(0),
  LENGTH(4),
  DEPTH(4);

  private final int kept;

  Dimension(int kept) {
    this.kept = kept;
  }

  /** The decimals of the SI figure that programs are given. */
  int kept() {
    return kept;
  }

  Unit in(Units units) {
    return switch (this) {
      case MONEY, COUNT -> Unit.COUNT;
      case LENGTH -> units.length().withDecimals(0).grouped();
      case DEPTH -> units.level().withDecimals(2).grouped();
    };
  }
}
