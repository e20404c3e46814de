package org.thalweg.compare.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thalweg.model.Alternative;
import org.thalweg.model.ids.Ids;
import org.thalweg.planning.run.PlanResult;

/** What came of a sweep: one member for each combination, in order. */
public record SweepResult(List<Member> members) {
  public SweepResult {
    members = List.copyOf(members);
  }

  /** The plans that were made. They belong to no site yet. */
  public List<Alternative> alternatives() {
    return members.stream().flatMap(member -> member.alternatives().stream()).toList();
  }

  /** A sentence or two for each member that failed, which start with its name. */
  public List<String> failures() {
    return members.stream()
        .flatMap(member -> member.failure().map(why -> member.name() + ": " + why).stream())
        .toList();
  }

  /** The warnings of the runs. One that several gave is there once, and without a name. */
  public List<String> warnings() {
    Map<String, List<String>> givers = new LinkedHashMap<>();
    for (Member member : members) {
      for (String warning : member.result().map(PlanResult::warnings).orElse(List.of())) {
        givers.computeIfAbsent(warning, text -> new ArrayList<>()).add(member.name());
      }
    }
    List<String> warnings = new ArrayList<>();
    givers.forEach(
        (warning, names) ->
            warnings.add(names.size() == 1 ? names.get(0) + ": " + warning : warning));
    return warnings;
  }

  public boolean wasCancelled() {
    return members.stream().anyMatch(Member::wasCancelled);
  }

  /**
   * Gives the plans ids and names that none of some others has. The sweep has done so for the site
   * that it ran on, so this is needed only where that has gained alternatives since.
   */
  public void fitAmong(List<Alternative> others) {
    Ids ids = Ids.among(others);
    Set<String> names = new HashSet<>();
    others.forEach(other -> names.add(other.getName()));
    for (Alternative plan : alternatives()) {
      plan.setId(ids.next(Ids.ALTERNATIVE));
      String stem = plan.getName();
      for (int number = 2; !names.add(plan.getName()); number++) {
        plan.setName(stem + " (" + number + ")");
      }
    }
  }
}
