package org.thalweg.compare.table;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import org.thalweg.engineering.check.Quantities;

/** A figure by which plans are compared: one row of the table, or one axis of a plot. */
public final class Measure {
  /** The sections of the table. */
  public enum Group {
    COST("Cost"),
    NETWORK("Network"),
    SIZES("Length by diameter"),
    RULES("Rules");

    private final String title;

    Group(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  public static final Measure PIPE_COST = cost("pipe_cost", "Pipe", Quantities::pipeCost);
  public static final Measure EXCAVATION_COST =
      cost("excavation_cost", "Excavation", Quantities::excavationCost);
  public static final Measure MANHOLE_COST =
      cost("manhole_cost", "Manholes", sums -> sums.manholeCost() - sums.dropCost());
  public static final Measure DROP_COST = cost("drop_cost", "Drops", Quantities::dropCost);
  public static final Measure PUMPING_COST = cost("pumping_cost", "Pumping", Quantities::liftCost);
  public static final Measure CAPITAL_COST = cost("capital_cost", "Capital cost", Quantities::cost);
  public static final Measure UPKEEP =
      lifetime("upkeep", "Upkeep, present value", Quantities::upkeep);
  public static final Measure TOTAL_COST =
      lifetime("total_cost", "Total cost", sums -> sums.cost() + sums.upkeep());
  public static final Measure MANHOLES =
      network("manholes", "Manholes", Unit.COUNT, plan -> plan.quantities().manholes());
  public static final Measure LIFT_STATIONS =
      network("lift_stations", "Lift stations", Unit.COUNT, designed(Quantities::liftStations));
  public static final Measure PIPE_LENGTH =
      network("pipe_length_m", "Pipe length", Unit.LENGTH, plan -> plan.quantities().pipeLength());
  public static final Measure FORCE_MAIN_LENGTH =
      network(
          "force_main_length_m", "Force mains", Unit.LENGTH, designed(Quantities::forceMainLength));
  public static final Measure UNSERVED_LENGTH =
      network("unserved_length_m", "Streets not served", Unit.LENGTH, Measure::unserved);
  public static final Measure MEAN_DEPTH =
      network("mean_depth_m", "Mean depth", Unit.DEPTH, designed(Quantities::meanDepth));
  public static final Measure GREATEST_DEPTH =
      network(
          "greatest_depth_m", "Greatest depth", Unit.DEPTH, designed(Quantities::greatestDepth));
  public static final Measure RULES_BROKEN =
      new Measure(
          "rules_broken",
          "Rules broken",
          Group.RULES,
          Unit.COUNT,
          plan -> plan.breaches().size(),
          (one, other) -> true);

  /** The parts that add up to {@link #TOTAL_COST}, in the order that a chart stacks them. */
  public static final List<Measure> COST_PARTS =
      List.of(PIPE_COST, EXCAVATION_COST, MANHOLE_COST, DROP_COST, PUMPING_COST, UPKEEP);

  /** What cost can be traded for. Less is better in each. */
  public static final List<Measure> TRADE_OFFS =
      List.of(GREATEST_DEPTH, MEAN_DEPTH, LIFT_STATIONS, MANHOLES, PIPE_LENGTH);

  private final String key;
  private final String title;
  private final Group group;
  private final Unit unit;
  private final ToDoubleFunction<Appraisal> value;
  private final BiPredicate<Appraisal, Appraisal> comparable;

  private Measure(
      String key,
      String title,
      Group group,
      Unit unit,
      ToDoubleFunction<Appraisal> value,
      BiPredicate<Appraisal, Appraisal> comparable) {
    this.key = key;
    this.title = title;
    this.group = group;
    this.unit = unit;
    this.value = value;
    this.comparable = comparable;
  }

  /** Its name in CSV and JSON. */
  public String key() {
    return key;
  }

  public String title() {
    return title;
  }

  /** The title with the unit, if it has one. */
  public String label() {
    return unit.symbol().isEmpty() ? title : title + " (" + unit.symbol() + ")";
  }

  public Group group() {
    return group;
  }

  public Unit unit() {
    return unit;
  }

  /** Whether it adds up the rows above it. */
  public boolean isSum() {
    return this == CAPITAL_COST || this == TOTAL_COST;
  }

  /** NaN if it is unknown, as is the cost of a plan that has no design. */
  public double of(Appraisal plan) {
    return value.applyAsDouble(plan);
  }

  /** How much more a plan has than another; NaN if unknown, or if their prices differ. */
  public double difference(Appraisal plan, Appraisal from) {
    return comparable.test(plan, from) ? of(plan) - of(from) : Double.NaN;
  }

  @Override
  public String toString() {
    return key;
  }

  static Measure lengthOf(long millimetres) {
    return new Measure(
        "length_" + millimetres + "mm_m",
        millimetres + " mm pipe",
        Group.SIZES,
        Unit.LENGTH,
        plan -> plan.isDesigned() ? plan.lengthBySize().getOrDefault(millimetres, 0.0) : Double.NaN,
        (one, other) -> true);
  }

  private static Measure cost(String key, String title, ToDoubleFunction<Quantities> sum) {
    return new Measure(key, title, Group.COST, Unit.MONEY, designed(sum), Appraisal::hasRulesOf);
  }

  private static Measure lifetime(String key, String title, ToDoubleFunction<Quantities> sum) {
    return new Measure(key, title, Group.COST, Unit.MONEY, designed(sum), Appraisal::hasUpkeepOf);
  }

  private static Measure network(
      String key, String title, Unit unit, ToDoubleFunction<Appraisal> value) {
    return new Measure(key, title, Group.NETWORK, unit, value, (one, other) -> true);
  }

  private static ToDoubleFunction<Appraisal> designed(ToDoubleFunction<Quantities> sum) {
    return plan -> plan.isDesigned() ? sum.applyAsDouble(plan.quantities()) : Double.NaN;
  }

  private static double unserved(Appraisal plan) {
    return plan.plan().alternative().getLayout().getUnserved().stream()
        .mapToDouble(street -> street.getCentreline().getLength())
        .sum();
  }
}
