package org.thalweg.workbench.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.thalweg.compare.NamedPlan;
import org.thalweg.compare.diff.Change;
import org.thalweg.compare.diff.PlanDiff;
import org.thalweg.compare.table.Comparison;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.files.UpkeepSettings;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;

/**
 * All that a comparison shows. It is worked out off the UI thread, from copies of the sites.
 *
 * @param members in the order of the comparison's plans
 * @param field every alternative of the same files, the members first, for the trade-off plot
 * @param fieldPicks where each of those is found
 * @param diffs from the first to the second of two members
 */
record Study(
    List<Member> members,
    Comparison comparison,
    Comparison field,
    List<Pick> fieldPicks,
    Map<List<Member>, PlanDiff> diffs) {

  /**
   * What the user has asked to see.
   *
   * @param baseline empty for the one that a file marks, or else the first
   * @param rules to price and check all under; empty for each plan's own
   */
  record Request(List<Pick> picks, Optional<Pick> baseline, Optional<RuleSet> rules) {}

  /** A pick whose alternative has been deleted is left out. */
  static Study of(Request request, Map<Path, Site> sites) throws InputException {
    Map<Pick, NamedPlan> all = new LinkedHashMap<>();
    sites.forEach(
        (file, site) ->
            site.getAlternatives()
                .forEach(
                    each ->
                        all.put(
                            new Pick(file, each.getId()),
                            NamedPlan.of(Pick.fileName(file, sites.keySet()), site, each))));
    List<Pick> picks = request.picks().stream().filter(all::containsKey).toList();
    if (picks.size() < Pick.FEWEST) {
      throw new InputException(
          "Fewer than two of the chosen alternatives are left. Choose others.");
    }
    List<NamedPlan> plans = picks.stream().map(all::get).toList();
    int baseline =
        request
            .baseline()
            .filter(picks::contains)
            .map(picks::indexOf)
            .orElse(Comparison.usualBaseline(plans));
    Comparison comparison = compare(request, plans, baseline);
    List<Member> members = new ArrayList<>();
    for (Pick pick : picks) {
      members.add(Member.of(pick, comparison.plans().get(members.size())));
    }
    List<Pick> fieldPicks =
        Stream.concat(picks.stream(), all.keySet().stream())
            .distinct()
            .filter(pick -> request.rules().isPresent() || hasRules(all.get(pick)))
            .toList();
    Comparison field =
        fieldPicks.equals(picks)
            ? comparison
            : compare(request, fieldPicks.stream().map(all::get).toList(), baseline);
    return new Study(members, comparison, field, fieldPicks, diffs(members, baseline));
  }

  Member baseline() {
    return members.get(comparison.plans().indexOf(comparison.baseline()));
  }

  /** How a member differs from the baseline. */
  List<Change> changes(Member member) {
    return member.equals(baseline()) ? List.of() : diffs.get(List.of(baseline(), member)).changes();
  }

  /** What stands in one member for the parts of another. */
  List<EObject> counterparts(List<? extends EObject> parts, Member from, Member in) {
    PlanDiff diff =
        diffs.get(diffs.containsKey(List.of(from, in)) ? List.of(from, in) : List.of(in, from));
    return parts.stream().flatMap(part -> diff.counterpart(part).stream()).toList();
  }

  private static Comparison compare(Request request, List<NamedPlan> plans, int baseline)
      throws InputException {
    if (request.rules().isEmpty()) {
      return Comparison.of(plans, baseline);
    }
    // Totals are comparable only on one term of upkeep, so all take the baseline's.
    Map<String, String> terms = plans.get(baseline).alternative().getSettings().map();
    RuleSet rules =
        UpkeepSettings.apply(
            request.rules().get(),
            Objects.toString(terms.get(UpkeepSettings.YEARS), "").strip(),
            Objects.toString(terms.get(UpkeepSettings.DISCOUNT_RATE), "").strip());
    return Comparison.under(rules, plans, baseline);
  }

  /** A plan that is not being compared must not stop the comparison. */
  private static boolean hasRules(NamedPlan plan) {
    try {
      RuleSets.of(plan.alternative());
      return true;
    } catch (InputException missing) {
      return false;
    }
  }

  private static Map<List<Member>, PlanDiff> diffs(List<Member> members, int baseline) {
    List<Member> order = new ArrayList<>(members);
    Collections.swap(order, 0, baseline);
    Map<List<Member>, PlanDiff> diffs = new HashMap<>();
    for (Member first : order) {
      for (Member second : order.subList(order.indexOf(first) + 1, order.size())) {
        diffs.put(
            List.of(first, second), PlanDiff.between(first.alternative(), second.alternative()));
      }
    }
    return diffs;
  }
}
