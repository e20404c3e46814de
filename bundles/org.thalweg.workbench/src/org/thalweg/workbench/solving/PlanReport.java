package org.thalweg.workbench.solving;

import java.util.List;
import org.thalweg.engineering.units.Unit;

/**
 * What the user is told when a run has ended.
 *
 * @param details the cause of a failure, or what the user should know about the result
 */
public record PlanReport(boolean failed, String summary, List<String> details) {
  /** Such as "1,200,000 (−3,500)". The earlier cost is NaN if there was none. */
  static String costAndChange(double cost, double earlier, Unit money) {
    if (Double.isNaN(earlier)) {
      return money.format(cost);
    }
    long change = Math.round(cost) - Math.round(earlier);
    String sign = change > 0 ? "+" : "−";
    return money.format(cost)
        + (change == 0 ? " (no change)" : " (" + sign + money.figure(Math.abs(change)) + ")");
  }
}
