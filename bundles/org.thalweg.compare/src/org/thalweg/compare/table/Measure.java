package org.thalweg.compare.table;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.engineering.check.Quantities;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.text.Numbers;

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
      network("manholes", "Manholes", Dimension.COUNT, plan -> plan.quantities().manholes());
  public static final Measure LIFT_STATIONS =
      network(
          "lift_stations", "Lift stations", Dimension.COUNT, designed(Quantities::liftStations));
  public static final Measure DROP_STRUCTURES =
      network(
          "drop_structures",
          "Drop structures",
          Dimension.COUNT,
          designed(Quantities::dropStructures));
  public static final Measure PIPE_LENGTH =
      network(
          "pipe_length_m", "Pipe length", Dimension.LENGTH, plan -> plan.quantities().pipeLength());
  public static final Measure FORCE_MAIN_LENGTH =
      network(
          "force_main_length_m",
          "Force mains",
          Dimension.LENGTH,
          designed(Quantities::forceMainLength));
  public static final Measure UNSERVED_LENGTH =
      network("unserved_length_m", "Streets not served", Dimension.LENGTH, Measure::unserved);
  public static final Measure MEAN_DEPTH =
      network("mean_depth_m", "Mean depth", Dimension.DEPTH, designed(Quantities::meanDepth));
  public static final Measure GREATEST_DEPTH =
      network(
          "greatest_depth_m",
          "Greatest depth",
          Dimension.DEPTH,
          designed(Quantities::greatestDepth));
  public static final Measure RULES_BROKEN =
      new Measure(
          "rules_broken",
          "Rules broken",
          Group.RULES,
          Dimension.COUNT,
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
  private final Dimension dimension;
  private final Units units;
  private final ToDoubleFunction<Appraisal> value;
  private final BiPredicate<Appraisal, Appraisal> comparable;

  private Measure(
      String key,
      String title,
      Group group,
      Dimension dimension,
      ToDoubleFunction<Appraisal> value,
      BiPredicate<Appraisal, Appraisal> comparable) {
    this.key = key;
    this.title = title;
    this.group = group;
    this.dimension = dimension;
    units = Units.SI;
    this.value = value;
    this.comparable = comparable;
  }

  private Measure(Measure same, Units units) {
    key = same.key;
    title = same.title;
    group = same.group;
    dimension = same.dimension;
    value = same.value;
    comparable = same.comparable;
    this.units = units;
  }

  /** The same measure, and equal to it, shown in these units. Its values stay SI. */
  public Measure in(Units shown) {
    return new Measure(this, shown);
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
    return unit().heading(title);
  }

  public Group group() {
    return group;
  }

  public Unit unit() {
    return dimension.in(units);
  }

  public boolean isDepth() {
    return dimension == Dimension.DEPTH;
  }

  /** For people, without the symbol; "n/a" if unknown. */
  public String format(double figure) {
    return Double.isFinite(figure) ? unit().figure(figure) : "n/a";
  }

  /** The decimals of the SI figure that programs are given. */
  public int decimalsKept() {
    return dimension.kept();
  }

  /** For a spreadsheet under the heading {@link #label}; empty if unknown. */
  public String cell(double figure) {
    return unit().withDecimals(dimension.kept()).plain(figure);
  }

  /** A plan's figure in the units that it is shown in, for a chart's axis. */
  public double shown(Appraisal plan) {
    return unit().fromSi(of(plan));
  }

  /** A plan's figure, as finely as it is shown. */
  double rounded(Appraisal plan) {
    return unit().toSi(Numbers.parse(unit().plain(of(plan))));
  }

  /** Whether it adds up the rows above it. */
  public boolean isSum() {
    return equals(CAPITAL_COST) || equals(TOTAL_COST);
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
  public boolean equals(@Nullable Object other) {
    return other instanceof Measure measure && key.equals(measure.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  @Override
  public String toString() {
    return key;
  }

  static Measure lengthOf(long millimetres, Units units) {
    return new Measure(
        "length_" + millimetres + "mm_m",
        units.diameter().brief(millimetres / 1000.0) + " pipe",
        Group.SIZES,
        Dimension.LENGTH,
        plan -> plan.isDesigned() ? plan.lengthBySize().getOrDefault(millimetres, 0.0) : Double.NaN,
        (one, other) -> true);
  }

  private static Measure cost(String key, String title, ToDoubleFunction<Quantities> sum) {
    return new Measure(
        key, title, Group.COST, Dimension.MONEY, designed(sum), Appraisal::hasRulesOf);
  }

  private static Measure lifetime(String key, String title, ToDoubleFunction<Quantities> sum) {
    return new Measure(
        key, title, Group.COST, Dimension.MONEY, designed(sum), Appraisal::hasUpkeepOf);
  }

  private static Measure network(
      String key, String title, Dimension dimension, ToDoubleFunction<Appraisal> value) {
    return new Measure(key, title, Group.NETWORK, dimension, value, (one, other) -> true);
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
