package org.thalweg.compare.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.thalweg.compare.NamedPlan;
import org.thalweg.compare.SamePlace;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/**
 * The figures of one or more plans of one place, as they were when it was made, and their
 * differences from a baseline. Making it only reads the plans.
 */
public final class Comparison {
  private final List<Appraisal> plans = new ArrayList<>();
  private final Appraisal baseline;
  private final Optional<RuleSet> imposed;
  private final Set<String> placeWarnings = new LinkedHashSet<>();

  private Comparison(List<NamedPlan> given, int baselineIndex, Optional<RuleSet> imposed)
      throws InputException {
    this.imposed = imposed;
    for (NamedPlan plan : NamedPlan.distinguished(given)) {
      SamePlace.check(given.get(baselineIndex), plan).ifPresent(placeWarnings::add);
      RuleSet rules = imposed.isPresent() ? imposed.get() : ownRules(plan);
      plans.add(new Appraisal(plan, rules, imposed.isPresent()));
    }
    baseline = plans.get(baselineIndex);
  }

  /**
   * Prices and checks each plan under its own rules.
   *
   * @param baseline an index into the plans: see {@link #usualBaseline}
   * @throws InputException if they are of different places, or a rule set is not installed
   */
  public static Comparison of(List<NamedPlan> plans, int baseline) throws InputException {
    return new Comparison(plans, baseline, Optional.empty());
  }

  /** Prices and checks them all, as they stand, under one rule set. Nothing is designed again. */
  public static Comparison under(RuleSet rules, List<NamedPlan> plans, int baseline)
      throws InputException {
    return new Comparison(plans, baseline, Optional.of(rules));
  }

  /** The index of the first plan that its file marks as the baseline, or else 0. */
  public static int usualBaseline(List<NamedPlan> plans) {
    return IntStream.range(0, plans.size())
        .filter(index -> plans.get(index).isMarkedBaseline())
        .findFirst()
        .orElse(0);
  }

  /** The columns of the table, in the order given, each with a name of its own. */
  public List<Appraisal> plans() {
    return List.copyOf(plans);
  }

  public Appraisal baseline() {
    return baseline;
  }

  /** Sums with their currency, where all the plans state the same one. */
  public Unit money() {
    String currency = baseline.rules().currency();
    return Unit.money(
        plans.stream().allMatch(plan -> plan.rules().currency().equals(currency))
            ? Words.printable(currency)
            : "");
  }

  /** What all the plans are shown in: the units of the baseline. */
  public Units units() {
    return baseline.rules().units();
  }

  /** The one rule set that was put in place of the plans' own, if any. */
  public Optional<RuleSet> imposedRules() {
    return imposed;
  }

  /** The rows of the table. Force mains and unserved streets are there only if a plan has any. */
  public List<Measure> measures() {
    List<Measure> rows = new ArrayList<>(Measure.COST_PARTS);
    rows.add(rows.indexOf(Measure.UPKEEP), Measure.CAPITAL_COST);
    rows.addAll(
        List.of(Measure.TOTAL_COST, Measure.MANHOLES, Measure.LIFT_STATIONS, Measure.PIPE_LENGTH));
    for (Measure rare :
        List.of(Measure.DROP_STRUCTURES, Measure.FORCE_MAIN_LENGTH, Measure.UNSERVED_LENGTH)) {
      if (plans.stream().anyMatch(plan -> rare.of(plan) > 0)) {
        rows.add(rare);
      }
    }
    rows.addAll(List.of(Measure.MEAN_DEPTH, Measure.GREATEST_DEPTH));
    sizes().forEach(size -> rows.add(Measure.lengthOf(size, units())));
    rows.add(Measure.RULES_BROKEN);
    return rows.stream().map(row -> row.in(units())).toList();
  }

  /** The diameters in any of the plans, in millimetres. */
  public SortedSet<Long> sizes() {
    SortedSet<Long> sizes = new TreeSet<>();
    plans.forEach(plan -> sizes.addAll(plan.lengthBySize().keySet()));
    return sizes;
  }

  /** How much more a plan has than the baseline; NaN if that is unknown or would mislead. */
  public double difference(Measure measure, Appraisal plan) {
    return measure.difference(plan, baseline);
  }

  /**
   * The difference for people: that of the figures as they are shown, so that a reader can check.
   */
  public String describeDifference(Measure measure, Appraisal plan) {
    if (Double.isNaN(difference(measure, plan))) {
      return measure.format(Double.NaN);
    }
    double difference = measure.rounded(plan) - measure.rounded(baseline);
    String size = measure.format(Math.abs(difference));
    return size.equals(measure.format(0)) ? "0" : (difference > 0 ? "+" : "-") + size;
  }

  /** Whether all are priced under one rule set and one term of upkeep. */
  public boolean costsAreComparable() {
    return plans.stream().allMatch(baseline::hasUpkeepOf);
  }

  /**
   * The plans that no other beats on both total cost and a measure as it is shown, least of that
   * measure first. Only those count that are designed, break no rule and are priced as the baseline
   * is.
   */
  public List<Appraisal> front(Measure measure) {
    List<Appraisal> rivals =
        new ArrayList<>(
            plans.stream()
                .filter(plan -> plan.isDesigned() && plan.breaches().isEmpty())
                .filter(baseline::hasUpkeepOf)
                .toList());
    rivals.sort(
        Comparator.<Appraisal>comparingDouble(measure::rounded)
            .thenComparingDouble(Measure.TOTAL_COST::of));
    List<Appraisal> front = new ArrayList<>();
    double cheapest = Double.POSITIVE_INFINITY;
    for (Appraisal plan : rivals) {
      if (Measure.TOTAL_COST.of(plan) < cheapest) {
        cheapest = Measure.TOTAL_COST.of(plan);
        front.add(plan);
      }
    }
    return front;
  }

  /** Why the figures are not like for like, in sentences for a reader; empty if they are. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(placeWarnings);
    if (!plans.stream().allMatch(baseline::hasRulesOf)) {
      boolean oneName = plans.stream().map(plan -> plan.rules().id()).distinct().count() == 1;
      warnings.add(
          "Costs under different rule sets (%s%s) are not comparable, so no differences are given between them."
              .formatted(oneName ? "versions of " : "", distinct(plan -> plan.rules().id())));
    } else if (!costsAreComparable()) {
      warnings.add(
          "Upkeep is counted on different terms (%s), so only the capital costs are comparable."
              .formatted(distinct(Appraisal::upkeepTerms)));
    }
    if (plans.stream().anyMatch(plan -> Math.abs(difference(Measure.UNSERVED_LENGTH, plan)) > 1)) {
      warnings.add("The plans do not serve the same streets, so a cheaper one may do less.");
    }
    for (Appraisal plan : plans) {
      if (!plan.isDesigned()) {
        warnings.add(plan.name() + " is not fully designed, so its costs and depths are unknown.");
      } else if (plan.isStale()) {
        warnings.add(plan.name() + " has changed since it was designed, so its figures may too.");
      }
    }
    return warnings;
  }

  /** What the figures rest on, in sentences for a reader. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (imposed.isPresent()) {
      notes.add(
          "Every plan is priced and checked as it stands under the %s. None was designed again."
              .formatted(baseline.rulesTitle()));
    }
    if (plans.stream().map(plan -> plan.rules().maxSpacing()).distinct().count() > 1) {
      notes.add(
          "Each plan is checked against its own greatest manhole spacing (%s)."
              .formatted(distinct(plan -> units().length().brief(plan.rules().maxSpacing()))));
    }
    return notes;
  }

  private String distinct(Function<Appraisal, String> what) {
    return Words.list(plans.stream().map(what).distinct().toList());
  }

  private static RuleSet ownRules(NamedPlan plan) throws InputException {
    try {
      return RuleSets.of(plan.alternative());
    } catch (InputException unusable) {
      throw new InputException(
          "%s cannot be priced under its own rules. %s"
              .formatted(plan.name(), unusable.getMessage()),
          unusable);
    }
  }
}
