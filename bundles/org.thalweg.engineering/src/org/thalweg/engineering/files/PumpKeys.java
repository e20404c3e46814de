package org.thalweg.engineering.files;

import static org.thalweg.engineering.files.Measure.VELOCITY;

import java.util.List;
import org.thalweg.engineering.ForceMains;
import org.thalweg.engineering.RuleSet;

/** The keys of lift stations and force mains. */
final class PumpKeys {
  private static final Key LIFT_STATIONS =
      Key.yesNo("lift-stations", "Lift stations allowed", "Whether a manhole may lift the flow.")
          .orElse("no");
  static final Need LIFTING = Need.word(LIFT_STATIONS, "yes");
  private static final Key FORCE_MAINS =
      Key.yesNo("force-mains", "Force mains allowed", "Whether a pipe may run under pressure.")
          .orElse("no")
          .onlyWith(LIFTING);
  static final Need PRESSURE = Need.word(FORCE_MAINS, "yes");
  private static final Key MIN_VELOCITY =
      Key.of(
              "min-velocity",
              "Least velocity in a main",
              Quantity.of(VELOCITY, 0, 3),
              "The pumps deliver at least enough for this.")
          .onlyWith(PRESSURE);
  private static final Key MAX_VELOCITY =
      Key.of("max-velocity", "Greatest velocity in a main", Quantity.of(VELOCITY, 0.5, 10), "")
          .onlyWith(PRESSURE);
  private static final Key ROUGHNESS =
      Key.of("hazen-williams-c", "Hazen-Williams C", Quantity.of(Measure.NUMBER, 40, 170), "")
          .onlyWith(PRESSURE);
  private static final Key MAX_HEAD =
      Key.of(
              "max-head",
              "Greatest head",
              Quantity.of(Measure.LENGTH, 1, 500),
              "Of one station: static head and friction.")
          .onlyWith(PRESSURE);
  private static final Table SIZES =
      Table.of(
              "force-main-pipes",
              "Catalogue of force mains",
              "The sizes that may be used, with the price of the pipe itself, not laid.",
              FlowKeys.DIAMETER,
              FlowKeys.PRICE)
          .required()
          .onlyWith(PRESSURE);
  static final Section SECTION =
      Section.of(
          "pumping",
          "Pumping",
          LIFT_STATIONS,
          FORCE_MAINS,
          MIN_VELOCITY,
          MAX_VELOCITY,
          ROUGHNESS,
          MAX_HEAD,
          SIZES);

  private PumpKeys() {}

  static void define(Values values, RuleSet.Builder rules) throws Conflict {
    rules.allowsLiftStations(values.yes(LIFT_STATIONS));
    if (!values.yes(FORCE_MAINS)) {
      return;
    }
    Conflict.unless(
        values.number(MAX_VELOCITY) > values.number(MIN_VELOCITY),
        values.cite(MAX_VELOCITY) + " must be over " + values.cite(MIN_VELOCITY) + ".",
        MAX_VELOCITY,
        MIN_VELOCITY);
    List<ForceMains.Size> sizes =
        values.rows(SIZES).stream()
            .map(
                row ->
                    new ForceMains.Size(row.number(FlowKeys.DIAMETER), row.number(FlowKeys.PRICE)))
            .toList();
    rules.forceMains(
        ForceMains.of(sizes)
            .withVelocities(values.number(MIN_VELOCITY), values.number(MAX_VELOCITY))
            .withRoughness(values.number(ROUGHNESS))
            .withMaxHead(values.number(MAX_HEAD))
            .withValveChamber(values.number(PriceKeys.VALVE_CHAMBER)));
  }
}
