package org.thalweg.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import org.thalweg.compare.sweep.Member;
import org.thalweg.compare.sweep.SweepResult;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.check.Quantities;
import org.thalweg.engineering.units.Unit;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.run.PlanResult;

/** The lines that tell the user what a sweep made, and what it could not. */
record SweepSummary(SweepResult result) {
  static final String HEADER = cells("Id", "Cost", "Manholes", "Lifts", "Deepest", "Name");

  /** Returns the exit status: done, only if every member gave a plan that meets its rules. */
  int print(Path file, PrintWriter out, PrintWriter err) throws InputException {
    result.failures().forEach(failure -> Failures.error(failure, err));
    long stopped = result.members().stream().filter(Member::wasCancelled).count();
    if (stopped > 0) {
      err.println(
          "warning: The sweep was stopped with "
              + Words.count(stopped, "plan")
              + " still to make.");
    }
    if (result.alternatives().isEmpty()) {
      Failures.error("The sweep made no plan, so nothing was written.", err);
      return ExitStatus.RULES_BROKEN;
    }
    out.println(HEADER);
    boolean allLegal = true;
    for (Member member : result.members()) {
      boolean legal = member.result().filter(PlanResult::isLegal).isPresent();
      for (Alternative plan : member.alternatives()) {
        out.println(row(plan, RuleSets.of(plan)) + (legal ? "" : " (BREAKS its rules)"));
      }
      allLegal &= legal;
    }
    if (result.alternatives().stream().map(Alternative::getRules).distinct().count() > 1) {
      out.println("Costs under different rule sets are not comparable.");
    }
    out.println(
        "Saved %s%s. See them side by side with 'thalweg compare %s'."
            .formatted(
                Words.count(result.alternatives().size(), "new alternative"),
                result.failures().isEmpty() ? "" : "; " + result.failures().size() + " failed",
                file));
    return allLegal ? ExitStatus.DONE : ExitStatus.RULES_BROKEN;
  }

  static String row(Alternative plan, RuleSet rules) {
    Quantities totals = Quantities.of(plan, rules);
    return cells(
        plan.getId(),
        Unit.money(rules.currency()).format(totals.cost()),
        Numbers.grouped(totals.manholes()),
        totals.liftStations(),
        rules.units().length().format(totals.greatestDepth()),
        Words.printable(plan.getName()));
  }

  private static String cells(Object... cells) {
    return String.format(Locale.ROOT, "  %-4s %12s %9s %6s %8s  %s", cells);
  }
}
