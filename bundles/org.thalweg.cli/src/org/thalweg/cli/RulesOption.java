package org.thalweg.cli;

import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.model.io.InputException;
import picocli.CommandLine.Option;

/** The option that chooses the rules of something new. */
final class RulesOption {
  @Option(
      names = "--rules",
      paramLabel = "NAME|FILE",
      description =
          "An installed rule set, or a rule file: see 'thalweg rules'. Default: ${DEFAULT-VALUE}.")
  private String rules = RuleSets.DEFAULT;

  RuleSource source() throws InputException {
    return RuleSource.find(rules);
  }
}
