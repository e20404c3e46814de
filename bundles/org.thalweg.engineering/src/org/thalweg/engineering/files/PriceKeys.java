package org.thalweg.engineering.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.thalweg.engineering.DropStructures;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.SizeTable;
import org.thalweg.engineering.prices.BandedCosts;
import org.thalweg.engineering.prices.PriceTable;

/** The keys of capital prices, but for those of the pipes themselves. */
final class PriceKeys {
  static final Quantity MONEY = Quantity.of(Measure.NUMBER, 0, 1e12);

  static final Key CURRENCY =
      Key.text(
          "currency", "Currency", "What all prices are in, such as USD. Nothing is converted.");
  private static final Key DROP_STRUCTURE =
      Key.of("drop-structure", "Drop structure", MONEY, "On top of its manhole.")
          .onlyWith(Need.some(LayoutKeys.DROP_STRUCTURE));
  private static final Key LIFT_STATION =
      Key.of("lift-station", "Lift station", MONEY, "On top of its manhole.")
          .onlyWith(PumpKeys.LIFTING);
  private static final Key PER_FLOW =
      Key.of(
              "lift-station-by-flow",
              "Lift station, by its flow",
              Quantity.of(Measure.PER_FLOW, 0, 1e9),
              "What its design flow adds to a lift station.")
          .orElse("0")
          .onlyWith(PumpKeys.LIFTING);
  static final Key VALVE_CHAMBER =
      Key.of("valve-chamber", "Valve chamber", MONEY, "Along a force main, in place of a manhole.")
          .onlyWith(PumpKeys.PRESSURE);

  private static final Key DEPTH =
      Key.of(
          "depth-up-to",
          "Depth up to",
          Quantity.of(Measure.LENGTH, 0.1, 100).or("any", Double.POSITIVE_INFINITY),
          "");
  private static final Key EACH = Key.of("price", "Price", MONEY, "");
  private static final Table LAYING =
      Table.of(
              "laying-prices",
              "Laying",
              "Trench, bedding and reinstatement, by the mean depth of a pipe's invert.",
              FlowKeys.UP_TO,
              DEPTH,
              FlowKeys.PRICE)
          .byTwoColumns()
          .required();
  private static final Table MANHOLES =
      Table.of(
              "manhole-prices",
              "Manholes",
              "A manhole or an outfall, by its largest pipe and its depth.",
              FlowKeys.UP_TO,
              DEPTH,
              EACH)
          .byTwoColumns()
          .required();
  static final Section SECTION =
      Section.of(
          "prices",
          "Prices",
          CURRENCY,
          DROP_STRUCTURE,
          LIFT_STATION,
          PER_FLOW,
          VALVE_CHAMBER,
          LAYING,
          MANHOLES);

  private PriceKeys() {}

  static void define(Values values, RuleSet.Builder rules) {
    rules
        .currency(values.text(CURRENCY))
        .dropStructures(
            new DropStructures(
                values.number(LayoutKeys.DROP_STRUCTURE), values.number(DROP_STRUCTURE)))
        .costs(
            new BandedCosts(
                FlowKeys.catalogue(values),
                grid(values.rows(LAYING), FlowKeys.PRICE),
                grid(values.rows(MANHOLES), EACH),
                values.number(LIFT_STATION),
                values.number(PER_FLOW)));
  }

  /** Each band of diameter may have bands of depth of its own. The grid has the bounds of all. */
  private static PriceTable grid(List<Row> rows, Key price) {
    Map<Double, Map<Double, Double>> byDiameter = new TreeMap<>();
    TreeSet<Double> depths = new TreeSet<>();
    for (Row row : rows) {
      byDiameter
          .computeIfAbsent(row.number(FlowKeys.UP_TO), diameter -> new TreeMap<>())
          .put(row.number(DEPTH), row.number(price));
      depths.add(row.number(DEPTH));
    }
    List<List<Double>> prices = new ArrayList<>();
    for (Map<Double, Double> byDepth : byDiameter.values()) {
      prices.add(depths.stream().map(SizeTable.upTo(byDepth)::at).toList());
    }
    return new PriceTable(List.copyOf(byDiameter.keySet()), List.copyOf(depths), prices);
  }
}
