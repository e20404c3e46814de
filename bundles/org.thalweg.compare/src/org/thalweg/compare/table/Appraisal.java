package org.thalweg.compare.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.thalweg.compare.NamedPlan;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.PlanChecker;
import org.thalweg.engineering.check.Quantities;
import org.thalweg.engineering.check.Rule;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.engineering.text.Figures;
import org.thalweg.engineering.units.Unit;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.query.Network;

/** One plan of a comparison, priced and checked afresh as it stands. */
public final class Appraisal {
  private final NamedPlan plan;
  private final RuleSet rules;
  private final Optional<RuleSource> source;
  private final Quantities quantities;
  private final List<Finding> breaches;
  private final SortedMap<Long, Double> lengthBySize = new TreeMap<>();
  private final boolean designed;
  private final boolean stale;
  private final List<String> marks = new ArrayList<>();

  /** Under rules that are imposed, the cost and flows that the plan states are not held to them. */
  Appraisal(NamedPlan plan, RuleSet rules, boolean imposed) {
    this.plan = plan;
    this.rules = rules;
    Alternative alternative = plan.alternative();
    source = imposed ? Optional.empty() : Optional.of(RuleSource.of(alternative));
    Network network = Network.of(alternative);
    Design design = alternative.getDesign();
    quantities = Quantities.of(alternative, rules);
    quantities
        .lengthByDiameter()
        .forEach(
            (diameter, length) ->
                lengthBySize.merge(Math.round(1000 * diameter), length, (sum, more) -> sum + more));
    breaches =
        PlanChecker.check(plan.site(), alternative, rules).stream()
            .filter(Finding::isError)
            .filter(found -> !(imposed && List.of(Rule.COST, Rule.FLOW).contains(found.rule())))
            .toList();
    designed =
        design != null
            && alternative.getLayout().getPipes().stream()
                .allMatch(pipe -> network.design(pipe).isPresent());
    stale = design != null && design.isStale();
    if (!designed) {
      marks.add(design == null ? "no design" : "design incomplete");
    } else if (stale) {
      marks.add("design stale");
    }
    if (alternative.isEdited()) {
      marks.add("edited");
    }
  }

  public NamedPlan plan() {
    return plan;
  }

  public String name() {
    return plan.name();
  }

  /** The rules that it is priced and checked under. */
  public RuleSet rules() {
    return rules;
  }

  /** The checker's errors. */
  public List<Finding> breaches() {
    return breaches;
  }

  /** A sum in the currency of the plan. */
  public String money(double sum) {
    return Unit.money(rules.currency()).format(sum);
  }

  /** Whether every pipe has a size and levels. If not, costs and depths are unknown. */
  public boolean isDesigned() {
    return designed;
  }

  /** Whether the layout has changed since it was designed. */
  public boolean isStale() {
    return stale;
  }

  /** What a reader must know of its state, such as "design stale" and "edited". */
  public List<String> marks() {
    return Collections.unmodifiableList(marks);
  }

  /** Such as "reference rules", or "rules of town.rules". */
  public String rulesTitle() {
    return titleOf(rules.id());
  }

  /** The same for the rules that it was made under. */
  public String ownRulesTitle() {
    return titleOf(plan.alternative().getRules());
  }

  /** Such as "30 years at 4%", or "not counted". */
  public String upkeepTerms() {
    return rules.upkeepYears() == 0
        ? "not counted"
        : Words.count(rules.upkeepYears(), "year") + " at " + Figures.percent(rules.discountRate());
  }

  Quantities quantities() {
    return quantities;
  }

  /** Metres of pipe by diameter in millimetres. */
  SortedMap<Long, Double> lengthBySize() {
    return lengthBySize;
  }

  private static String titleOf(String id) {
    return id.endsWith(".rules") ? "rules of " + id : id + " rules";
  }

  boolean hasRulesOf(Appraisal other) {
    return rules.id().equals(other.rules.id()) && source.equals(other.source);
  }

  /** Whether both are priced alike, upkeep included. */
  public boolean hasUpkeepOf(Appraisal other) {
    return hasRulesOf(other) && upkeepTerms().equals(other.upkeepTerms());
  }
}
