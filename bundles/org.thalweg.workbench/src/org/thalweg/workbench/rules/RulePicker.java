package org.thalweg.workbench.rules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.files.RuleFormat;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.model.io.InputException;
import org.thalweg.workbench.ui.FileChooser;

/** A drop-down list of the installed rule sets, the projects' rule files, and any other file. */
public final class RulePicker {
  private final Combo combo;
  private final RuleSource recorded;
  private final List<Offer> offers = new ArrayList<>();
  private int chosen;

  /** A line of the list. A file that cannot be used has a fault in place of its rules. */
  private record Offer(
      String label, RuleSource source, Optional<Path> file, Optional<RuleSet> rules, String fault) {
    static Offer of(String label, RuleSource source, Optional<Path> file) {
      try {
        return new Offer(label, source, file, Optional.of(source.rules()), "");
      } catch (InputException fault) {
        return broken(label, source, file, fault);
      }
    }

    static Offer of(String label, Path file) {
      try {
        return of(label, RuleSource.read(file), Optional.of(file));
      } catch (InputException fault) {
        RuleSource named = RuleSource.installed(String.valueOf(file.getFileName()));
        return broken(label, named, Optional.of(file), fault);
      }
    }

    static Offer broken(String label, RuleSource source, Optional<Path> file, InputException why) {
      String first = String.valueOf(why.getMessage()).lines().findFirst().orElse("");
      return new Offer(label + " (has faults)", source, file, Optional.empty(), first);
    }
  }

  /** Starts from the given rules, which a plan may hold although their file has changed or gone. */
  public RulePicker(Composite parent, RuleSource recorded, Runnable changed) {
    this.recorded = recorded;
    for (RuleSet rules : RuleSets.all()) {
      offers.add(Offer.of(rules.name(), RuleSource.installed(rules.id()), Optional.empty()));
    }
    ProjectRules.all().forEach((file, label) -> offers.add(Offer.of(label, file)));
    chosen = offers.stream().map(Offer::source).toList().indexOf(recorded);
    if (chosen < 0 && recorded.isSelfContained()) {
      chosen = offers.size();
      offers.add(Offer.of(recorded.name() + ", as kept in this plan", recorded, Optional.empty()));
    }
    combo = new Combo(parent, SWT.READ_ONLY);
    offers.forEach(offer -> combo.add(offer.label));
    combo.add("Another rule file…");
    combo.select(chosen);
    combo.addListener(
        SWT.Selection,
        event -> {
          select(combo.getSelectionIndex());
          changed.run();
        });
  }

  public Combo control() {
    return combo;
  }

  public RuleSource source() {
    return offer().map(Offer::source).orElse(recorded);
  }

  /** Empty if there is a {@link #fault}. */
  public Optional<RuleSet> rules() {
    return offer().flatMap(Offer::rules);
  }

  /** The file that the chosen rules were just read from. */
  public Optional<Path> file() {
    return offer().flatMap(Offer::file);
  }

  public String description() {
    String upkeep =
        rules()
            .filter(rules -> rules.upkeepYears() > 0)
            .map(rules -> " These rules count " + rules.upkeepYears() + " years of upkeep.")
            .orElse("");
    return (rules().map(RuleSet::description).orElse("") + upkeep).strip();
  }

  /** Other rules are never put in place of missing ones without the user's choice. */
  public Optional<String> fault() {
    return offer()
        .map(Offer::fault)
        .or(
            () ->
                Optional.of(
                    "The rule set \"" + recorded.name() + "\" is not installed. Choose another."))
        .filter(fault -> !fault.isEmpty());
  }

  /** Why the chosen rules may not be those that the user has last written. */
  public Optional<String> warning() {
    if (file().filter(ProjectRules::hasUnsavedChanges).isPresent()) {
      return Optional.of(source().name() + " has changes that are not saved, and so not used.");
    }
    return offers.stream()
        .filter(other -> source().isFile() && file().isEmpty() && other.file.isPresent())
        .filter(other -> other.source.name().equals(source().name()))
        .findFirst()
        .map(
            other ->
                "The rules kept in this plan differ from %s. To use the file, choose it as the rule set."
                    .formatted(other.label));
  }

  private Optional<Offer> offer() {
    return chosen < 0 ? Optional.empty() : Optional.of(offers.get(chosen));
  }

  private void select(int index) {
    if (index < offers.size()) {
      chosen = index;
      return;
    }
    FileChooser.open(combo.getShell(), "Rule File", "Rule files", List.of(RuleFormat.EXTENSION))
        .ifPresent(
            file -> {
              chosen = offers.size();
              offers.add(Offer.of(String.valueOf(file.getFileName()), file));
              combo.add(offers.get(chosen).label, chosen);
            });
    combo.deselectAll();
    combo.select(chosen);
  }
}
