package org.thalweg.workbench.alternatives;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.model.Alternative;
import org.thalweg.planning.run.PlanSettings;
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

  /** The settings that it records, besides the solvers and the seed. */
  static String otherSettings(Alternative alternative) {
    return alternative.getSettings().stream()
        .filter(entry -> !PlanSettings.SEED.equals(entry.getKey()))
        .filter(
            entry -> Stage.ALL.stream().noneMatch(stage -> stage.option().equals(entry.getKey())))
        .map(entry -> entry.getKey() + " " + entry.getValue())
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

  private static String setting(Alternative alternative, String key) {
    return Objects.toString(alternative.getSettings().get(key), "");
  }
}
