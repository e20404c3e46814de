package org.thalweg.workbench.alternatives;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Alternative;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.ShownSetting;
import org.thalweg.planning.run.Stage;

/** What made an alternative, in words. */
public final class Provenance {
  private Provenance() {}

  /** The ids of the solvers that it records, in the order of the stages. */
  static String solvers(Alternative alternative) {
    return Stage.ALL.stream()
        .map(stage -> setting(alternative, stage.option()))
        .filter(id -> !id.isEmpty())
        .collect(Collectors.joining(", "));
  }

  static String seed(Alternative alternative) {
    return setting(alternative, PlanSettings.SEED);
  }

  /** The settings that it records, besides the solvers, the seed, the units and any default. */
  static String otherSettings(Alternative alternative) {
    Units units = RuleSets.unitsOf(alternative);
    return alternative.getSettings().stream()
        .filter(entry -> !Set.of(PlanSettings.SEED, Units.SETTING).contains(entry.getKey()))
        .filter(
            entry ->
                PlanSettings.GENERAL.stream()
                    .noneMatch(
                        each ->
                            each.id().equals(entry.getKey())
                                && each.standard().equals(entry.getValue())))
        .filter(
            entry -> Stage.ALL.stream().noneMatch(stage -> stage.option().equals(entry.getKey())))
        .map(
            entry ->
                describe(String.valueOf(entry.getKey()), String.valueOf(entry.getValue()), units))
        .collect(Collectors.joining(", "));
  }

  /** All of it, a fact to a line. */
  public static String describe(Alternative alternative) {
    return Stream.of(
            "Rules: " + alternative.getRules(),
            "Solvers: " + solvers(alternative),
            "Seed: " + seed(alternative),
            "Settings: " + otherSettings(alternative),
            "Edited by hand: " + (alternative.isEdited() ? "yes" : "no"))
        .filter(line -> !line.endsWith(": "))
        .collect(Collectors.joining("\n"));
  }

  private static String describe(String key, String value, Units units) {
    return key
        + " "
        + ShownSetting.general(key, units).map(shown -> shown.standalone(value)).orElse(value);
  }

  private static String setting(Alternative alternative, String key) {
    return Objects.toString(alternative.getSettings().get(key), "");
  }
}
