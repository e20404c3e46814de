package org.thalweg.cli;

import java.util.List;
import java.util.Optional;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.files.Assumption;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.engineering.files.Templates;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Helps to write a rule file: prints one to start from, or checks one. */
@Command(
    name = "rules",
    description = "Prints a rule file to start from, or checks one and lists what it assumes.",
    footerHeading = "%nExamples:%n",
    footer = {"  thalweg rules ten-states > town.rules", "  thalweg rules town.rules"})
final class RulesCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "TEMPLATE|FILE",
      description = "Without one, the templates are listed.")
  private Optional<String> subject = Optional.empty();

  @Override
  public Integer call() throws InputException {
    if (subject.isEmpty()) {
      for (String id : Templates.ids()) {
        if (RuleSets.isInstalled(id)) {
          out().println(id + ": " + RuleSets.named(id).description());
        }
      }
      out().println("To start a rule file: thalweg rules TEMPLATE > town.rules");
      return ExitStatus.DONE;
    }
    if (!RuleSource.isPath(subject.get())) {
      Templates.starter(subject.get(), "My rules").lines().forEach(out()::println);
      return ExitStatus.DONE;
    }
    RuleSource source = RuleSource.find(subject.get());
    List<Assumption> assumed = source.assumptions();
    out()
        .printf(
            "%s has no faults, and leaves %s to its template or to defaults.%n",
            source.name(), Words.count(assumed.size(), "value"));
    Units units = source.rules().units();
    for (Assumption each : assumed) {
      String origin = each.source() + (each.note().isEmpty() ? "" : ": " + each.note());
      String value = each.isTable() ? "a table" : each.in(units).value();
      out().printf("  %-32s %-16s %s%n", each.key(), value, origin);
    }
    return ExitStatus.DONE;
  }
}
