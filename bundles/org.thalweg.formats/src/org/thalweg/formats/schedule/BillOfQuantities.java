package org.thalweg.formats.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.thalweg.engineering.check.Quantities;
import org.thalweg.engineering.pipes.PumpDuty;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.schedule.Schedule.Row;
import org.thalweg.formats.schedule.Schedule.Tone;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Network;

/**
 * The bill of quantities: the new work by size and depth, priced so that it sums to the plan's
 * cost.
 */
public final class BillOfQuantities {
  /** One line of the bill. Lines sort by kind, then size, then depth. */
  private record Item(int kind, double size, int band, String description, String depth) {}

  private record Sum(double quantity, double amount) {}

  private static final Comparator<Item> ORDER =
      Comparator.comparingInt(Item::kind)
          .thenComparingDouble(Item::size)
          .thenComparingInt(Item::band)
          .thenComparing(Item::description);
  private static final String EACH = "each";

  private final CheckedPlan plan;
  private final Quantities prices;
  private final Units units;
  private final List<Row> rows = new ArrayList<>();
  private int sections;
  private double total;

  private BillOfQuantities(CheckedPlan plan) {
    this.plan = plan;
    prices = plan.quantities();
    units = plan.units();
  }

  public static Schedule of(CheckedPlan plan) throws InputException {
    return new BillOfQuantities(plan).build();
  }

  private Schedule build() throws InputException {
    section("Pipes, supplied and laid", units.length().symbol(), pipes());
    section("Manholes and structures", EACH, manholes());
    section("Lift stations, on top of their manholes", EACH, liftStations());
    rows.add(sumRow("Total", total));
    Unit money = Unit.money(plan.rules().currency());
    List<String> notes = new ArrayList<>();
    notes.add(
        "Pipes are measured in plan between the centres of manholes, at the mean depth of their two inverts.");
    notes.add(
        "Each rate is the amount over the quantity: a mean, where the price varies within a band.");
    notes.add("Existing work is left out, and so is upkeep.");
    long undesigned =
        plan.layout().getPipes().stream()
            .filter(pipe -> plan.network().design(pipe).isEmpty())
            .count();
    if (undesigned > 0) {
      notes.add("Left out for want of a design: " + Words.count(undesigned, "pipe") + ".");
    }
    DesignBasis.samplePrices(plan).ifPresent(notes::add);
    return new Schedule(
        "Bill of quantities",
        List.of(
            "Item",
            "Description",
            "Depth",
            "Unit",
            "Quantity",
            money.heading("Rate"),
            money.heading("Amount")),
        rows,
        notes);
  }

  private Map<Item, Sum> pipes() {
    DepthBands bands = new DepthBands(plan.rules().capitalCosts().pipeDepthSteps(), units);
    Map<Item, Sum> items = new TreeMap<>(ORDER);
    for (Pipe pipe : plan.layout().getPipes()) {
      double inverts = plan.designed(pipe, sized -> sized.getInvertUp() + sized.getInvertDown());
      double depth = (pipe.getFrom().getGround() + pipe.getTo().getGround() - inverts) / 2;
      if (!pipe.isExisting() && !Double.isNaN(depth)) {
        boolean pressed = plan.network().isForceMain(pipe);
        String name =
            (units.diameter().brief(plan.diameter(pipe)) + " " + plan.material(pipe)).strip()
                + (pressed ? " force main" : " gravity sewer");
        int band = bands.indexOf(depth);
        add(
            items,
            new Item(pressed ? 1 : 0, plan.diameter(pipe), band, name, bands.name(band)),
            units.length().fromSi(Network.length(pipe)),
            prices.cost(pipe));
      }
    }
    return items;
  }

  private Map<Item, Sum> manholes() {
    DepthBands bands = new DepthBands(plan.rules().capitalCosts().manholeDepthSteps(), units);
    Map<Item, Sum> items = new TreeMap<>(ORDER);
    Network network = plan.network();
    for (Manhole manhole : plan.layout().getManholes()) {
      if (manhole.isExisting()) {
        continue;
      }
      if (network.isValveChamber(manhole)) {
        add(items, new Item(2, 0, 0, "Valve chamber", ""), 1, prices.cost(manhole));
      } else {
        boolean outfall = manhole.getKind() == ManholeKind.OUTFALL;
        double size =
            Stream.concat(network.arriving(manhole).stream(), network.leaving(manhole).stream())
                .mapToDouble(plan::diameter)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        String name =
            (outfall ? "Outfall" : "Manhole")
                + (size > 0 ? ", largest pipe " + units.diameter().brief(size) : ", not designed");
        int band = bands.indexOf(plan.depth(manhole));
        add(
            items,
            new Item(outfall ? 1 : 0, size, band, name, size > 0 ? bands.name(band) : ""),
            1,
            prices.cost(manhole));
      }
    }
    if (prices.dropStructures() > 0) {
      add(
          items,
          new Item(3, 0, 0, "Drop structure", ""),
          prices.dropStructures(),
          prices.dropCost());
    }
    return items;
  }

  private Map<Item, Sum> liftStations() {
    Map<Item, Sum> items = new LinkedHashMap<>();
    for (Manhole station : plan.layout().getManholes()) {
      if (plan.network().isLiftStation(station)) {
        String duty =
            PumpDuty.at(plan.network(), station, plan.rules())
                .map(
                    pumps ->
                        ": "
                            + units.pumpRate().format(pumps.pumpRate())
                            + " against "
                            + units.distance().format(pumps.head()))
                .orElse("");
        add(
            items,
            new Item(0, 0, 0, "Lift station at " + station.getId() + duty, ""),
            1,
            prices.liftCost(station));
      }
    }
    return items;
  }

  private static void add(Map<Item, Sum> items, Item item, double quantity, double amount) {
    Sum before = items.getOrDefault(item, new Sum(0, 0));
    items.put(item, new Sum(before.quantity() + quantity, before.amount() + amount));
  }

  private void section(String title, String unit, Map<Item, Sum> items) {
    if (items.isEmpty()) {
      return;
    }
    String letter = Character.toString('A' + sections++);
    rows.add(Row.of(Tone.SECTION, letter, title));
    int heading = rows.size() - 1;
    items.forEach(
        (item, sum) ->
            rows.add(
                new Row(
                    Tone.PLAIN,
                    List.of(
                        Cell.text(letter + (rows.size() - heading)),
                        Cell.text(item.description()),
                        Cell.text(item.depth()),
                        Cell.text(unit),
                        Cell.number(sum.quantity(), unit.equals(EACH) ? 0 : 2),
                        Cell.money(sum.amount() / sum.quantity()),
                        Cell.money(sum.amount())))));
    double amount = items.values().stream().mapToDouble(Sum::amount).sum();
    rows.add(sumRow("Subtotal " + letter, amount));
    total += amount;
  }

  private static Row sumRow(String title, double amount) {
    return new Row(
        Tone.TOTAL,
        List.of(
            Cell.BLANK,
            Cell.text(title),
            Cell.BLANK,
            Cell.BLANK,
            Cell.BLANK,
            Cell.BLANK,
            Cell.money(amount)));
  }
}
