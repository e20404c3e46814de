package org.thalweg.bench;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Prints tables in Markdown as they are measured, and gathers the targets for a last one. */
final class Report {
  private final PrintStream out;
  private final List<List<String>> targets = new ArrayList<>();

  Report(PrintStream out) {
    this.out = out;
  }

  void describeMachine() {
    out.printf(
        "%d cores, %s on %s, Java %s%n",
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        System.getProperty("java.version"));
  }

  void startTable(String... headings) {
    out.println();
    row(headings);
    out.println("|" + "---|".repeat(headings.length));
  }

  void row(String... cells) {
    out.println("| " + String.join(" | ", cells) + " |");
  }

  /** Records a figure that should reach a target, and the measurements that it comes from. */
  void atLeast(String what, double target, double value, String basis) {
    targets.add(
        List.of(
            what, basis, figure(value), "at least " + figure(target), verdict(value >= target)));
  }

  /** Records a figure that should stay within a target, and the measurements that it comes from. */
  void atMost(String what, double target, double value, String basis) {
    targets.add(
        List.of(what, basis, figure(value), "at most " + figure(target), verdict(value <= target)));
  }

  void printTargets() {
    if (!targets.isEmpty()) {
      startTable("Measure", "From", "Figure", "Target", "Result");
      targets.forEach(target -> row(target.toArray(String[]::new)));
    }
  }

  /** Three significant digits, or a whole number from 1,000 on. */
  static String figure(double value) {
    if (Double.isNaN(value)) {
      return "unknown";
    }
    return Math.abs(value) >= 1000
        ? String.format(Locale.ROOT, "%,.0f", value)
        : new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  static String time(double seconds) {
    return seconds < 1 ? figure(1000 * seconds) + " ms" : figure(seconds) + " s";
  }

  private static String verdict(boolean met) {
    return met ? "met" : "missed";
  }
}
