package org.thalweg.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.PlanChecker;
import org.thalweg.formats.ExportRequest;
import org.thalweg.formats.Exporter;
import org.thalweg.formats.registry.Format;
import org.thalweg.formats.save.Exporters;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.model.settings.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a saved plan through one of the installed exporters. */
@Command(name = "export", description = "Writes a plan in another format.")
final class ExportCommand extends Subcommand {
  @Mixin private PlanFileOptions plan = new PlanFileOptions();
  @Mixin private UnitsOption units = new UnitsOption();

  @Option(
      names = "--format",
      paramLabel = "F",
      description =
          "Such as csv or svg; 'thalweg solvers' lists them. By default, the one that FILE is named for.")
  private Optional<String> format = Optional.empty();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The file to write. For csv it may be a folder.")
  private Path file = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "SETTING=VALUE",
      description = "A setting of the format, as 'thalweg solvers' lists them. Repeatable.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Override
  public Integer call() throws InputException {
    Format<Exporter> chosen = chosenFormat();
    Settings values = chosen.settings(settings);
    Site site = SewerFile.load(plan.file());
    Alternative alternative = plan.only(site);
    units.applyTo(alternative);
    requireOtherFile();
    caveat(site, alternative)
        .ifPresent(
            caveat ->
                err().println("warning: " + PlanFileOptions.title(alternative) + " " + caveat));
    List<Path> written;
    try (Progress progress = new Progress(err())) {
      written =
          Exporters.export(
              chosen,
              ExportRequest.of(site, alternative, file)
                  .withSettings(values)
                  .withMonitor(progress)
                  .withWarnings(progress::warn));
    }
    written.forEach(out()::println);
    return ExitStatus.DONE;
  }

  /** What the user should know before handing the file on. */
  private static Optional<String> caveat(Site site, Alternative alternative) {
    Design design = alternative.getDesign();
    if (design == null) {
      return Optional.of("has no design, so sizes and levels are blank.");
    }
    if (design.isStale()) {
      return Optional.of("has changed since it was designed. Design it again in the workbench.");
    }
    try {
      boolean legal =
          PlanChecker.check(site, alternative, RuleSets.of(alternative)).stream()
              .noneMatch(Finding::isError);
      return legal
          ? Optional.empty()
          : Optional.of("breaks its rules. 'thalweg check' says where.");
    } catch (InputException noRules) {
      return Optional.of("could not be checked. " + noRules.getMessage());
    }
  }

  private Format<Exporter> chosenFormat() throws InputException {
    if (format.isPresent()) {
      return Exporters.named(format.get());
    }
    List<Format<Exporter>> all = Exporters.all();
    return all.stream()
        .filter(each -> each.names(file))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    file
                        + ": its name does not tell the format. Give one (--format): "
                        + Words.list(all.stream().map(Format::id).toList())
                        + "."));
  }

  private void requireOtherFile() throws InputException {
    try {
      if (Files.exists(file) && Files.isSameFile(file, plan.file())) {
        throw new InputException(
            file + ": is the plan itself, and would be lost. Choose another name (--out).");
      }
    } catch (IOException fault) {
      throw Exporters.unwritable(file, fault);
    }
  }
}
