package org.thalweg.compare.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.engineering.RuleSets;
import org.thalweg.formats.text.Numbers;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.SolverDescriptor;
import org.thalweg.planning.run.Stage;

/**
 * Plans every combination of the values of some axes. All else comes from a start: its rules,
 * settings, outfalls and locks. The same start and axes give the same set, whatever the thread
 * count, unless a time limit cuts a search short. A time limit holds for each member alone.
 */
public final class Sweep {
  /** The most combinations in one sweep. */
  public static final int LIMIT = 64;

  private final List<Alternative> starts;

  private Sweep(List<Alternative> starts) {
    this.starts = starts;
  }

  /**
   * Checks the combinations, and keeps copies of the start. A setting of one solver is left out of
   * the members that use another solver for that stage.
   *
   * @throws InputException if there are too many, or a key or value is not allowed
   */
  public static Sweep of(Alternative start, List<Axis> axes) throws InputException {
    check(axes);
    List<Alternative> starts = new ArrayList<>();
    for (List<Axis.Value> combination : combinations(axes)) {
      Alternative member = EcoreUtil.copy(start);
      member.setDesign(null);
      member.setNotes("");
      combination.forEach(value -> value.change().accept(member));
      String name =
          combination.stream()
              .map(value -> value.label().apply(RuleSets.unitsOf(member)))
              .collect(Collectors.joining(", "));
      member.setName(Character.toUpperCase(name.charAt(0)) + name.substring(1));
      starts.add(member);
    }
    for (Stage<?> stage : Stage.ALL) {
      if (varies(axes, stage.option())) {
        dropForeignSettings(starts, stage, axes);
      }
    }
    for (Alternative member : starts) {
      PlanSettings.of(member);
    }
    return new Sweep(starts);
  }

  /** The names of the members, in order. The last axis changes fastest. */
  public List<String> names() {
    return starts.stream().map(Alternative::getName).toList();
  }

  /**
   * Plans the members, as many at once as there are cores or as the start's settings allow. It only
   * reads the site, and nothing else may change that meanwhile. The monitor hears only from the
   * calling thread. A cancel keeps the members that had ended.
   */
  public SweepResult run(Site site, IProgressMonitor monitor) {
    SweepResult result = new SweepResult(new SweepRun(site, starts, monitor).run());
    result.fitAmong(site.getAlternatives());
    return result;
  }

  private static void check(List<Axis> axes) throws InputException {
    if (axes.isEmpty()) {
      throw new InputException(
          "The sweep varies nothing. Give the values of at least one setting.");
    }
    Set<String> keys = new HashSet<>();
    double count = 1;
    for (Axis axis : axes) {
      if (!keys.add(axis.key())) {
        throw new InputException(
            "The sweep varies " + axis.key() + " twice. Give all its values in one list.");
      }
      count *= axis.size();
    }
    if (count > LIMIT) {
      throw new InputException(
          "The sweep has %s combinations (%s), and at most %d are allowed. Give fewer values."
              .formatted(
                  Numbers.grouped(count),
                  axes.stream()
                      .map(axis -> axis.size() + " of " + axis.key())
                      .collect(Collectors.joining(" by ")),
                  LIMIT));
    }
  }

  private static List<List<Axis.Value>> combinations(List<Axis> axes) {
    List<List<Axis.Value>> all = List.of(List.of());
    for (Axis axis : axes) {
      List<List<Axis.Value>> longer = new ArrayList<>();
      for (List<Axis.Value> head : all) {
        for (Axis.Value value : axis.values()) {
          List<Axis.Value> combination = new ArrayList<>(head);
          combination.add(value);
          longer.add(combination);
        }
      }
      all = longer;
    }
    return all;
  }

  /** A setting that is itself varied stays, and so is refused unless every solver has it. */
  private static void dropForeignSettings(List<Alternative> starts, Stage<?> stage, List<Axis> axes)
      throws InputException {
    for (Alternative member : starts) {
      Map<String, String> settings = new TreeMap<>();
      member.getSettings().forEach(entry -> settings.put(entry.getKey(), entry.getValue()));
      SolverDescriptor<?> solver =
          PlanSettings.of(Map.of(stage.option(), settings.getOrDefault(stage.option(), "")))
              .solver(stage);
      List<String> own = solver.settings().stream().map(solver::key).toList();
      for (String key : settings.keySet()) {
        if (key.startsWith(stage.option() + ".") && !own.contains(key) && !varies(axes, key)) {
          member.getSettings().removeKey(key);
        }
      }
    }
  }

  private static boolean varies(List<Axis> axes, String key) {
    return axes.stream().anyMatch(axis -> axis.key().equals(key));
  }
}
