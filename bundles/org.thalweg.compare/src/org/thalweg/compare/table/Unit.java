package org.thalweg.compare.table;

import java.util.Locale;
import org.thalweg.formats.text.Numbers;

/** What a figure counts, and how finely it is shown. */
public enum Unit {
  /** In the currency of the rule set. */
  MONEY("", 0, 2),
  COUNT("", 0, 0),
  LENGTH("m", 0, 4),
  DEPTH("m", 2, 4);

  private final String symbol;
  private final int shown;
  private final int kept;

  Unit(String symbol, int shown, int kept) {
    this.symbol = symbol;
    this.shown = shown;
    this.kept = kept;
  }

  /** Empty for money and counts. */
  public String symbol() {
    return symbol;
  }

  /** For people, without the symbol; "n/a" if unknown. */
  public String format(double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%,." + shown + "f", value) : "n/a";
  }

  /** With its sign; "0" if too small to show, and "n/a" if unknown. */
  public String formatDifference(double difference) {
    if (!Double.isFinite(difference)) {
      return format(difference);
    }
    String size = format(Math.abs(difference));
    return size.equals(format(0)) ? "0" : (difference > 0 ? "+" : "-") + size;
  }

  /** As it is shown. */
  double rounded(double value) {
    return Numbers.parse(Numbers.fixed(value, shown));
  }

  /** For programs; empty if unknown. */
  public String plain(double value) {
    return Numbers.fixed(value, kept);
  }
}
