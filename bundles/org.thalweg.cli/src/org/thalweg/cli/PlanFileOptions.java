package org.thalweg.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A saved plan, and the choice among its alternatives. */
final class PlanFileOptions {
  @Parameters(index = "0", paramLabel = "FILE.sewer", description = "A saved plan.")
  private Path file = Path.of("");

  @Option(
      names = "--alternative",
      paramLabel = "NAME",
      description = "The id or name of an alternative, where the file has several.")
  private Optional<String> name = Optional.empty();

  Path file() {
    return file;
  }

  /** The alternatives that are named, or else all of them; at least one. */
  List<Alternative> chosen(Site site) throws InputException {
    List<Alternative> all = site.getAlternatives();
    if (all.isEmpty()) {
      throw new InputException(
          file + ": holds a site but no plan. Open it in the workbench and plan it.");
    }
    if (name.isEmpty()) {
      return all;
    }
    List<Alternative> byId =
        all.stream().filter(each -> Words.same(each.getId(), name.get())).toList();
    List<Alternative> named =
        byId.isEmpty()
            ? all.stream().filter(each -> Words.same(each.getName(), name.get())).toList()
            : byId;
    if (named.isEmpty()) {
      throw new InputException(
          file
              + ": has no alternative "
              + Words.quote(name.get())
              + ". Choose from: "
              + titles(all)
              + ".");
    }
    return named;
  }

  Alternative only(Site site) throws InputException {
    List<Alternative> chosen = chosen(site);
    if (chosen.size() > 1) {
      throw new InputException(
          file
              + ": has several alternatives: "
              + titles(chosen)
              + ". Give the id of one (--alternative).");
    }
    return chosen.get(0);
  }

  /** The one that is named, or else the baseline, or else the first. */
  Alternative chosenOrBaseline(Site site) throws InputException {
    Alternative baseline = site.getBaseline();
    if (name.isPresent()) {
      return only(site);
    }
    return baseline == null ? chosen(site).get(0) : baseline;
  }

  static String title(Alternative alternative) {
    return Words.printable(
        alternative.getId()
            + (alternative.getName().isBlank() ? "" : " (" + alternative.getName() + ")"));
  }

  private static String titles(List<Alternative> alternatives) {
    return Words.list(alternatives.stream().map(PlanFileOptions::title).toList());
  }
}
