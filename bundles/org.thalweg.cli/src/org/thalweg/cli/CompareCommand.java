package org.thalweg.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.thalweg.compare.NamedPlan;
import org.thalweg.compare.report.CsvTable;
import org.thalweg.compare.report.HtmlReport;
import org.thalweg.compare.report.JsonTable;
import org.thalweg.compare.report.TextTable;
import org.thalweg.compare.table.Comparison;
import org.thalweg.engineering.files.RuleSettings;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.engineering.files.UpkeepSettings;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.save.Exporters;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.run.PlanSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Sets the alternatives of saved plans side by side. It never changes their files. */
@Command(
    name = "compare",
    description = "Sets the alternatives of one or more files side by side.",
    footerHeading = "%nExample:%n",
    footer = "  thalweg compare plan/plan.sewer --baseline A2 --report report.html")
final class CompareCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "FILE.sewer", description = "Saved plans of one place.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--alternative",
      paramLabel = "[FILE:]NAME",
      description = "The id or name of an alternative to include. Repeatable. By default, all.")
  private List<String> chosen = new ArrayList<>();

  @Option(
      names = "--baseline",
      paramLabel = "[FILE:]NAME",
      description =
          "The alternative that differences are from. By default, the one so marked, or the first.")
  private Optional<String> baseline = Optional.empty();

  @Option(
      names = "--format",
      paramLabel = "text|csv|json",
      description = "How to print the table. Default: ${DEFAULT-VALUE}.")
  private String format = "text";

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also writes a self-contained report with the table, charts and maps.")
  private Optional<Path> report = Optional.empty();

  @Option(
      names = "--rules",
      paramLabel = "NAME|FILE",
      description = "Prices and checks every plan, as it stands, under this one rule set.")
  private Optional<String> rules = Optional.empty();

  @Option(
      names = "--max-spacing",
      paramLabel = "M",
      description = "With --rules: the greatest distance between manholes, in place of theirs.")
  private Optional<String> maxSpacing = Optional.empty();

  @Option(
      names = "--upkeep-years",
      paramLabel = "N",
      description = "With --rules: counts so many years of upkeep. By default, the baseline's.")
  private Optional<String> years = Optional.empty();

  @Option(
      names = "--discount-rate",
      paramLabel = "PERCENT",
      description = "With --rules: the yearly discount on upkeep. By default, the baseline's.")
  private Optional<String> discountRate = Optional.empty();

  @Mixin private UnitsOption units = new UnitsOption();

  @Override
  public Integer call() throws InputException {
    Function<Comparison, String> printer = printer();
    PlanChoice all = PlanChoice.load(files);
    Optional<NamedPlan> base =
        baseline.isPresent() ? Optional.of(all.only(baseline.get())) : Optional.empty();
    List<NamedPlan> plans = all.selected(chosen, base);
    for (NamedPlan plan : plans) {
      units.applyTo(plan.alternative());
    }
    int index = base.map(plans::indexOf).orElseGet(() -> Comparison.usualBaseline(plans));
    Comparison comparison = compare(plans, index);

    comparison.warnings().forEach(text -> err().println("warning: " + Words.printable(text)));
    if (!comparison.costsAreComparable()) {
      err()
          .println(
              "To price and check them all under one rule set, add --rules "
                  + Words.printable(comparison.baseline().rules().id())
                  + ".");
    }
    if (report.isPresent()) {
      requireNoPlan(report.get());
      HtmlReport.write(comparison, report.get());
      err().println("The report is " + report.get());
    }
    out().print(printer.apply(comparison));
    return ExitStatus.DONE;
  }

  private Comparison compare(List<NamedPlan> plans, int index) throws InputException {
    if (rules.isEmpty()) {
      if (maxSpacing.or(() -> years).or(() -> discountRate).isPresent()) {
        throw new InputException(
            "--max-spacing, --upkeep-years and --discount-rate set the one rule set that all the plans are held to. Add --rules.");
      }
      return Comparison.of(plans, index);
    }
    Alternative base = plans.get(index).alternative();
    Map<String, String> terms = new HashMap<>();
    for (String key : List.of(UpkeepSettings.YEARS, UpkeepSettings.DISCOUNT_RATE, Units.SETTING)) {
      Optional.ofNullable(base.getSettings().get(key)).ifPresent(value -> terms.put(key, value));
    }
    years.ifPresent(value -> terms.put(UpkeepSettings.YEARS, value));
    discountRate.ifPresent(value -> terms.put(UpkeepSettings.DISCOUNT_RATE, value));
    maxSpacing.ifPresent(
        value ->
            terms.put(
                PlanSettings.MAX_SPACING, PlanSettings.normal(PlanSettings.MAX_SPACING, value)));
    if (discountRate.isPresent() && !terms.containsKey(UpkeepSettings.YEARS)) {
      throw new InputException(
          "--discount-rate has no effect without a period. Add --upkeep-years.");
    }
    return Comparison.under(RuleSettings.apply(RuleSource.find(rules.get()), terms), plans, index);
  }

  private Function<Comparison, String> printer() throws InputException {
    return switch (format.toLowerCase(Locale.ROOT)) {
      case "text" -> TextTable::of;
      case "csv" -> CsvTable::of;
      case "json" -> JsonTable::of;
      default ->
          throw new InputException(
              "--format is "
                  + Words.quote(format)
                  + ". Choose text, csv or json; for HTML, give --report FILE.html.");
    };
  }

  private void requireNoPlan(Path file) throws InputException {
    try {
      for (Path plan : files) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".sewer")
            || (Files.exists(file) && Files.isSameFile(file, plan))) {
          throw new InputException(
              file + ": names a plan, not a report. Choose a name that ends in .html (--report).");
        }
      }
    } catch (IOException fault) {
      throw Exporters.unwritable(file, fault);
    }
  }
}
