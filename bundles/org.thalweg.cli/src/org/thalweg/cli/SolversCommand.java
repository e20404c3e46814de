package org.thalweg.cli;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.extensions.RuleExtensions;
import org.thalweg.engineering.extensions.Slot;
import org.thalweg.engineering.extensions.Strictness;
import org.thalweg.formats.load.Importers;
import org.thalweg.formats.registry.Format;
import org.thalweg.formats.save.Exporters;
import org.thalweg.model.extensions.Declared;
import org.thalweg.model.settings.SettingDescriptor;
import org.thalweg.planning.run.SolverCatalog;
import org.thalweg.planning.run.SolverDescriptor;
import org.thalweg.planning.run.Stage;
import picocli.CommandLine.Command;

/** Lists what is installed, from the declarations of the plug-ins. */
@Command(
    name = "solvers",
    description = "Lists the installed solvers with their settings, the rule sets and the formats.")
final class SolversCommand extends Subcommand {
  private static final int WIDTH = 100;
  private static final String INDENT = "      ";

  @Override
  public Integer call() {
    for (Stage<?> stage : Stage.ALL) {
      listSolvers(stage);
    }
    out().println("Rule sets (--rules)");
    for (RuleSet rules : RuleSets.all()) {
      entry(
          rules.id() + (rules.id().equals(RuleSets.DEFAULT) ? " (default)" : ""),
          rules.bundle(),
          rules.description());
    }
    listModels("Cost models", RuleExtensions.COSTS);
    listModels("Load models", RuleExtensions.LOADS);
    listModels("Checks", RuleExtensions.CHECKS);
    listFormats("Input formats", Importers.all(), SolversCommand::inputOption);
    listFormats("Export formats (--format)", Exporters.all(), format -> "--set");
    Stream.of(
            SolverCatalog.problems(),
            RuleSets.faults(),
            RuleExtensions.problems(),
            Format.problems())
        .flatMap(List::stream)
        .forEach(problem -> err().println("warning: " + problem));
    return ExitStatus.DONE;
  }

  private <T> void listSolvers(Stage<T> stage) {
    out().println(stage.title() + " (--" + stage.option() + ")");
    String mark = " (default)";
    for (SolverDescriptor<T> solver : SolverCatalog.solvers(stage)) {
      entry(solver.id() + mark, solver.bundle(), solver.description());
      mark = "";
      solver.settings().forEach(setting -> setting(solver.key(setting), setting));
    }
    out().println();
  }

  private void listModels(String heading, Slot<?> slot) {
    if (!slot.installed().isEmpty()) {
      out().println();
      out().println(heading + (slot.isChoice() ? " (--" + slot.option() + ")" : ""));
    }
    for (Declared<?> model : slot.installed()) {
      entry(model.id(), model.bundle(), model.description());
      if (!slot.isChoice()) {
        SettingDescriptor strictness = Strictness.setting(model);
        out().println(INDENT + "--set " + strictness.id() + "=" + strictness.standard());
        wrap(INDENT + "    ", "Give " + strictness.allowedValues() + ".");
      }
      model.settings().forEach(setting -> setting(slot.key(model, setting), setting));
    }
  }

  private static String inputOption(Format<?> format) {
    if (format.readsStreets() && format.readsTerrain()) {
      return "--input-set or --terrain-set";
    }
    if (format.readsNetworks()) {
      return "--input-set or --existing-set";
    }
    return format.readsTerrain() ? "--terrain-set" : "--input-set";
  }

  private <T> void listFormats(
      String heading, List<Format<T>> formats, Function<Format<T>, String> option) {
    out().println();
    out().println(heading);
    for (Format<T> format : formats) {
      entry(
          format.id() + " (." + String.join(", .", format.extensions()) + ")",
          format.bundle(),
          format.description());
      format.settings().forEach(setting -> setting(option.apply(format), setting.id(), setting));
    }
  }

  private void setting(String key, SettingDescriptor setting) {
    setting("--set", key, setting);
  }

  private void setting(String option, String key, SettingDescriptor setting) {
    out().println(INDENT + option + " " + key + "=" + setting.standard());
    wrap(INDENT + "    ", setting.description() + " Give " + setting.allowedValues() + ".");
  }

  private void entry(String name, String bundle, String description) {
    out().println(String.format(Locale.ROOT, "  %-32s %s", name, bundle));
    wrap(INDENT, description);
  }

  private void wrap(String indent, String text) {
    StringJoiner line = new StringJoiner(" ", indent, "");
    for (String word : text.strip().split("\\s+")) {
      if (line.length() > indent.length() && line.length() + word.length() >= WIDTH) {
        out().println(line);
        line = new StringJoiner(" ", indent, "");
      }
      line.add(word);
    }
    if (!text.isBlank()) {
      out().println(line);
    }
  }
}
