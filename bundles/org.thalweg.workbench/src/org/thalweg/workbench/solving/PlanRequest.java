package org.thalweg.workbench.solving;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.model.Alternative;

/**
 * What to solve, starting from the alternative being shown.
 *
 * @param settings by the keys of {@link org.thalweg.planning.run.PlanSettings}
 */
public record PlanRequest(Mode mode, RuleSource rules, Map<String, String> settings) {
  /** What is solved, and where the result goes. */
  public enum Mode {
    /** A new layout and design, in the alternative's place. */
    REPLAN,
    /** A new layout and design, beside the alternative. */
    NEW_ALTERNATIVE,
    /** A new design of the layout as it is. */
    DESIGN
  }

  public PlanRequest {
    settings = Map.copyOf(settings);
  }

  /** With the rules and settings that an alternative has. */
  public static PlanRequest of(Mode mode, Alternative alternative) {
    Map<String, String> settings = new TreeMap<>();
    for (Map.Entry<String, String> entry : alternative.getSettings()) {
      settings.put(String.valueOf(entry.getKey()), Objects.toString(entry.getValue(), ""));
    }
    return new PlanRequest(mode, RuleSource.of(alternative), settings);
  }
}
