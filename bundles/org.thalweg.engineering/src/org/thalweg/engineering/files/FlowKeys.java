package org.thalweg.engineering.files;

import static org.thalweg.engineering.files.Measure.BORE;
import static org.thalweg.engineering.files.Measure.SHARE;
import static org.thalweg.engineering.files.Measure.VELOCITY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.thalweg.engineering.FlowLimits;
import org.thalweg.engineering.Friction;
import org.thalweg.engineering.Hydraulics;
import org.thalweg.engineering.PipeCatalogue;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.SizeTable;

/** The keys of gravity pipes: their catalogue, their friction and the limits on their flow. */
final class FlowKeys {
  static final Quantity SIZE = Quantity.of(BORE, 25, 10_000);
  static final Key DIAMETER = Key.of("diameter", "Diameter", SIZE, "");
  static final Key PRICE = Key.of("price", "Price", Quantity.of(Measure.PER_LENGTH, 0, 1e9), "");
  static final Key UP_TO =
      Key.of("diameter-up-to", "Diameter up to", SIZE.or("any", Double.POSITIVE_INFINITY), "");

  private static final Key FRICTION =
      Key.choice("friction", "Friction", List.of("manning", "colebrook-white"), "The law of flow.")
          .orElse("manning");
  private static final Need COLEBROOK = Need.word(FRICTION, "colebrook-white");
  private static final Key MANNING_N =
      Key.of(
              "manning-n",
              "Manning's n",
              Quantity.of(Measure.NUMBER, 0.005, 0.05),
              "For pipes that have none of their own.")
          .orElse("0.013")
          .onlyWith(Need.word(FRICTION, "manning"));
  private static final Key KS =
      Key.of(
              "ks",
              "Roughness ks",
              Quantity.of(BORE, 0, 30),
              "For pipes that have none of their own.")
          .orElse("1.5 mm")
          .onlyWith(COLEBROOK);
  private static final Key VISCOSITY =
      Key.of(
              "viscosity",
              "Viscosity",
              Quantity.of(Measure.VISCOSITY, 0.2, 10),
              "Kinematic. The default is that of water at 15 °C.")
          .orElse("1.14 mm2/s")
          .onlyWith(COLEBROOK);
  private static final Key VELOCITY_AT =
      Key.choice(
              "velocity-at",
              "Velocities are those at",
              List.of("full-bore", "normal-depth"),
              "Whether the limits hold for the full pipe, or for its flow running part full.")
          .orElse("full-bore");
  static final Key MIN_VELOCITY =
      Key.of(
          "min-velocity",
          "Least velocity",
          Quantity.of(VELOCITY, 0, 3).or("none", 0),
          "The velocity that keeps a pipe clean.");
  private static final Key MAX_VELOCITY =
      Key.of(
          "max-velocity",
          "Greatest velocity",
          Quantity.of(VELOCITY, 0.5, 20),
          "The velocity that wears a pipe.");
  private static final Key MAX_FILLING =
      Key.of(
              "max-filling",
              "Greatest filling",
              Quantity.of(SHARE, 10, 100),
              "The depth of the design flow, over the diameter.")
          .orElse("100 %");
  static final Key TRACTIVE_FORCE =
      Key.of(
              "min-tractive-force",
              "Least tractive force",
              Quantity.of(Measure.STRESS, 0, 20).or("none", 0),
              "The mean shear on the wall that keeps a pipe clean.")
          .orElse("none");
  private static final Need PART_FULL_CLEANSING =
      new Need(
          "velocity-at = normal-depth, or a value for min-tractive-force",
          values -> values.is(VELOCITY_AT, "normal-depth") || values.has(TRACTIVE_FORCE));
  private static final Key CLEANSING_FLOW =
      Key.of(
              "cleansing-flow",
              "Cleansing flow",
              Quantity.of(SHARE, 1, 100),
              "The share of the design flow that must keep a pipe clean.")
          .orElse("100 %")
          .onlyWith(PART_FULL_CLEANSING);
  private static final Key MIN_CLEANSING_FLOW =
      Key.of(
              "min-cleansing-flow",
              "Least cleansing flow",
              Quantity.of(Measure.FLOW, 0, 100).or("none", 0),
              "What a smaller flow counts as, such as one flush.")
          .orElse("none")
          .onlyWith(PART_FULL_CLEANSING);
  static final Key OVERSIZING =
      Key.yesNo(
              "oversizing",
              "Oversizing allowed",
              "Whether a pipe may lie flatter for being larger than its flow needs.")
          .orElse("yes");

  private static final Key MATERIAL = Key.text("material", "Material", "");
  private static final Key OWN_N = MANNING_N.optional();
  private static final Key OWN_KS = KS.optional();
  static final Table PIPES =
      Table.of(
              "pipes",
              "Pipe catalogue",
              "The sizes that may be used, with the price of the pipe itself, not laid.",
              DIAMETER,
              MATERIAL,
              PRICE,
              OWN_N,
              OWN_KS)
          .required();

  private static final Quantity SLOPE = Quantity.of(Measure.SLOPE, 0.001, 20);
  static final Key MIN_SLOPE = Key.of("min-slope", "Least slope", SLOPE, "").optional();
  private static final Key CLEANSING_SLOPE =
      Key.of("cleansing-slope", "Cleansing slope", SLOPE, "").optional();
  static final Table SLOPES =
      Table.of(
          "slopes",
          "Slopes",
          "A pipe must have its least slope. From its cleansing slope on it counts as clean, whatever its velocity.",
          UP_TO,
          MIN_SLOPE,
          CLEANSING_SLOPE);

  private static final Key OVER = Key.of("diameter-over", "Diameter over", SIZE, "");
  private static final Key LARGE_SPACING = LayoutKeys.MAX_SPACING.optional();
  private static final Key LARGE_VELOCITY = MIN_VELOCITY.optional();
  private static final Key LARGE_FILLING = MAX_FILLING.optional();
  static final Table LARGER =
      Table.of(
          "larger-pipes",
          "Limits of larger pipes",
          "Takes the place of the keys of the same names, for pipes over a size.",
          OVER,
          LARGE_SPACING,
          LARGE_VELOCITY,
          LARGE_FILLING);

  static final Section SECTION =
      Section.of(
          "hydraulics",
          "Pipes and flow",
          FRICTION,
          MANNING_N,
          KS,
          VISCOSITY,
          VELOCITY_AT,
          MIN_VELOCITY,
          MAX_VELOCITY,
          MAX_FILLING,
          TRACTIVE_FORCE,
          CLEANSING_FLOW,
          MIN_CLEANSING_FLOW,
          OVERSIZING,
          PIPES,
          SLOPES,
          LARGER);

  private FlowKeys() {}

  static void define(Values values, RuleSet.Builder rules) throws Conflict {
    PipeCatalogue pipes = catalogue(values);
    Conflict.unless(
        values.number(LayoutKeys.MAX_DEPTH)
            > values.number(LayoutKeys.MIN_COVER) + pipes.sizes().get(0).diameter(),
        "%s leaves no room for the smallest pipe under %s."
            .formatted(values.cite(LayoutKeys.MAX_DEPTH), values.cite(LayoutKeys.MIN_COVER)),
        LayoutKeys.MAX_DEPTH,
        LayoutKeys.MIN_COVER,
        PIPES);
    SizeTable spacing = stepping(values, LayoutKeys.MAX_SPACING, LARGE_SPACING);
    Conflict.unless(
        spacing.least() > values.number(LayoutKeys.MIN_SEPARATION),
        "Each spacing must be over " + values.cite(LayoutKeys.MIN_SEPARATION) + ".",
        LARGER,
        LayoutKeys.MIN_SEPARATION);
    FlowLimits.Table limits = limits(values, pipes);
    Friction.Table frictions = pipes::friction;
    rules
        .catalogue(pipes)
        .maxSpacing(spacing)
        .allowsOversizing(values.yes(OVERSIZING))
        .hydraulics(
            values.is(VELOCITY_AT, "full-bore")
                ? Hydraulics.fullBore(frictions, limits)
                : Hydraulics.partFull(frictions, limits));
  }

  static PipeCatalogue catalogue(Values values) {
    List<PipeCatalogue.Size> sizes = new ArrayList<>();
    for (Row row : values.rows(PIPES)) {
      Friction friction =
          values.applies(KS)
              ? Friction.colebrookWhite(
                  row.number(OWN_KS, values.number(KS)), values.number(VISCOSITY))
              : Friction.manning(row.number(OWN_N, values.number(MANNING_N)));
      sizes.add(
          new PipeCatalogue.Size(
              row.number(DIAMETER), row.text(MATERIAL), friction, row.number(PRICE)));
    }
    return new PipeCatalogue(sizes);
  }

  /** Whether every pipe has a roughness of its own in place of this key's. */
  static boolean isOverruled(Item item, Values values) {
    List<Row> pipes = values.rows(PIPES);
    return (item == MANNING_N || item == KS)
        && !pipes.isEmpty()
        && pipes.stream().allMatch(row -> row.has(item == KS ? OWN_KS : OWN_N));
  }

  /** Solvers ask very often, so the limits of each band of sizes are made once. */
  private static FlowLimits.Table limits(Values values, PipeCatalogue pipes) throws Conflict {
    SizeTable velocity = stepping(values, MIN_VELOCITY, LARGE_VELOCITY);
    SizeTable filling = stepping(values, MAX_FILLING, LARGE_FILLING);
    SizeTable slope = slopes(values, MIN_SLOPE, 0);
    SizeTable cleansing = slopes(values, CLEANSING_SLOPE, Double.POSITIVE_INFINITY);
    for (PipeCatalogue.Size size : pipes.sizes()) {
      double bore = size.diameter();
      Conflict.unless(
          velocity.at(bore) < values.number(MAX_VELOCITY),
          values.cite(MAX_VELOCITY) + " must be over the least velocity.",
          MAX_VELOCITY,
          MIN_VELOCITY,
          LARGER);
      Conflict.unless(
          velocity.at(bore) + slope.at(bore) + values.number(TRACTIVE_FORCE) > 0,
          "Nothing makes the pipes fall. Give min-velocity, min-tractive-force or a min-slope for each size.",
          MIN_VELOCITY,
          SLOPES,
          TRACTIVE_FORCE,
          LARGER);
    }
    double share = values.applies(CLEANSING_FLOW) ? values.number(CLEANSING_FLOW) : 1;
    List<FlowLimits> bySize = new ArrayList<>();
    Map<Double, Double> places = new TreeMap<>();
    for (double bore : bounds(values)) {
      places.put(bore, (double) bySize.size());
      bySize.add(
          FlowLimits.velocities(velocity.at(bore), values.number(MAX_VELOCITY))
              .withMaxFilling(filling.at(bore))
              .withMinSlope(slope.at(bore))
              .withCleansingSlope(cleansing.at(bore))
              .withMinTractiveForce(values.number(TRACTIVE_FORCE))
              .withCleansingFlow(share, values.number(MIN_CLEANSING_FLOW)));
    }
    SizeTable place = SizeTable.upTo(places);
    return (diameter, flow) -> bySize.get((int) place.at(diameter));
  }

  /** The diameters at which some limit changes. */
  private static Set<Double> bounds(Values values) {
    Set<Double> bounds = new TreeSet<>(Set.of(Double.POSITIVE_INFINITY));
    values.rows(SLOPES).forEach(row -> bounds.add(row.number(UP_TO)));
    values.rows(LARGER).forEach(row -> bounds.add(row.number(OVER)));
    return bounds;
  }

  private static SizeTable slopes(Values values, Key column, double ifBlank) {
    List<Row> rows = values.rows(SLOPES);
    return rows.isEmpty()
        ? SizeTable.of(ifBlank)
        : SizeTable.upTo(
            rows.stream()
                .collect(
                    Collectors.toMap(
                        row -> row.number(UP_TO), row -> row.number(column, ifBlank))));
  }

  private static SizeTable stepping(Values values, Key key, Key column) {
    List<Row> rows = new ArrayList<>(values.rows(LARGER));
    rows.sort(Comparator.comparingDouble(row -> row.number(OVER)));
    Map<Double, Double> upTo = new TreeMap<>();
    double figure = values.number(key);
    for (Row row : rows) {
      upTo.put(row.number(OVER), figure);
      figure = row.number(column, figure);
    }
    upTo.put(Double.POSITIVE_INFINITY, figure);
    return SizeTable.upTo(upTo);
  }
}
