package org.thalweg.cli;

import java.util.List;
import java.util.Optional;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.PlanChecker;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.planning.run.PlanSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Holds saved plans against their rules. */
@Command(name = "check", description = "Lists the rules that a plan breaks.")
final class CheckCommand extends Subcommand {
  @Mixin private PlanFileOptions plan = new PlanFileOptions();
  @Mixin private UnitsOption units = new UnitsOption();

  @Option(
      names = "--rules",
      paramLabel = "NAME|FILE",
      description = "A rule set or a rule file to check against, in place of the plan's own.")
  private Optional<String> rulesId = Optional.empty();

  @Option(
      names = "--max-spacing",
      paramLabel = "M",
      description = "The greatest distance between manholes, in place of the plan's own.")
  private Optional<String> maxSpacing = Optional.empty();

  @Override
  public Integer call() throws InputException {
    Site site = SewerFile.load(plan.file());
    boolean legal = true;
    for (Alternative alternative : plan.chosen(site)) {
      RuleSet rules = rules(alternative);
      List<Finding> findings = PlanChecker.check(site, alternative, rules);
      long errors = findings.stream().filter(Finding::isError).count();
      findings.forEach(finding -> out().println(describe(finding)));
      out()
          .println(
              PlanFileOptions.title(alternative)
                  + (errors == 0 ? " meets" : " breaks")
                  + " "
                  + RuleSource.of(alternative).phrase()
                  + ": "
                  + Words.count(errors, "error")
                  + ", "
                  + Words.count(findings.size() - errors, "warning")
                  + ".");
      legal &= errors == 0;
    }
    return legal ? ExitStatus.DONE : ExitStatus.RULES_BROKEN;
  }

  static String describe(Finding finding) {
    return (finding.isError() ? "error" : "warning")
        + ": ["
        + finding.rule().id()
        + "] "
        + Words.printable(finding.message());
  }

  /** The options change only the copy in memory, which is never saved. */
  private RuleSet rules(Alternative alternative) throws InputException {
    if (rulesId.isPresent()) {
      RuleSource.find(rulesId.get()).applyTo(alternative);
      alternative.getSettings().removeKey(PlanSettings.MAX_SPACING);
    }
    maxSpacing.ifPresent(
        spacing ->
            alternative
                .getSettings()
                .put(
                    PlanSettings.MAX_SPACING,
                    PlanSettings.normal(PlanSettings.MAX_SPACING, spacing)));
    units.applyTo(alternative);
    return RuleSets.of(alternative);
  }
}
