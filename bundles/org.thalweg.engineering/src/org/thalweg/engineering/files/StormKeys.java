package org.thalweg.engineering.files;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.thalweg.engineering.Loads;
import org.thalweg.engineering.Rainfall;
import org.thalweg.engineering.StormLoads;

/** The keys of the rational method. */
final class StormKeys {
  private static final Need STORM = Need.word(LoadKeys.SYSTEM, "storm");
  private static final Quantity COEFFICIENT = Quantity.of(Measure.NUMBER, 0.01, 1);
  private static final Key WIDTH =
      Key.of(
              "catchment-width",
              "Catchment width",
              Quantity.of(Measure.LENGTH, 4, 1000),
              "Of the land that drains to a pipe, both sides together.")
          .onlyWith(STORM);
  private static final Key RUNOFF =
      Key.of(
              "runoff-coefficient",
              "Runoff coefficient",
              COEFFICIENT,
              "Of all land that has no other.")
          .onlyWith(STORM);
  private static final Key ROAD_RUNOFF =
      Key.of(
              "road-runoff-coefficient",
              "Runoff coefficient of roads",
              COEFFICIENT.or("same", 0),
              "Of the road itself, from curb to curb.")
          .orElse("same")
          .onlyWith(STORM);
  private static final Key INLET_TIME =
      Key.of(
              "inlet-time",
              "Inlet time",
              Quantity.of(Measure.DURATION, 1, 120),
              "How long rain takes to reach a manhole over the ground.")
          .onlyWith(STORM);
  private static final Key CURVE =
      Key.choice(
              "idf-curve",
              "IDF curve",
              List.of("power", "sherman", "wenzel", "table"),
              "The design storm: i = a / t^c, a / (t + b)^c, a / (t^c + b), or [rainfall].")
          .onlyWith(STORM);
  private static final Need FORMULA =
      new Need(
          "a formula for idf-curve", values -> values.applies(CURVE) && !values.is(CURVE, "table"));
  private static final Key TIME_UNIT =
      Key.choice(
              "idf-time-in",
              "Unit of t",
              List.of("minutes", "hours"),
              "The unit of t that the formula was fitted for.")
          .onlyWith(FORMULA);
  private static final Key A =
      Key.of(
              "idf-a",
              "a",
              Quantity.of(Measure.INTENSITY, 1, 100_000),
              "With the unit of intensity that the formula gives.")
          .onlyWith(FORMULA);
  private static final Key B =
      Key.of("idf-b", "b", Quantity.of(Measure.NUMBER, 0, 500), "")
          .onlyWith(
              new Need(
                  "idf-curve = sherman or wenzel",
                  values -> values.is(CURVE, "sherman") || values.is(CURVE, "wenzel")));
  private static final Key C =
      Key.of(
              "idf-c",
              "c",
              Quantity.of(Measure.NUMBER, 0.05, 3),
              "Without its sign, where the formula is written a t^-c.")
          .onlyWith(FORMULA);
  private static final Key CLIMATE =
      Key.of(
              "climate-factor",
              "Climate factor",
              Quantity.of(Measure.NUMBER, 0.5, 3),
              "Multiplies each intensity.")
          .orElse("1")
          .onlyWith(STORM);
  private static final Key DURATION =
      Key.of("duration", "Duration", Quantity.of(Measure.DURATION, 1, 10_080), "");
  private static final Key INTENSITY =
      Key.of("intensity", "Intensity", Quantity.of(Measure.INTENSITY, 0.1, 2000), "");
  private static final Table RAINFALL =
      Table.of("rainfall", "Rainfall", "The design storm, by its duration.", DURATION, INTENSITY)
          .required()
          .onlyWith(Need.word(CURVE, "table"));
  static final Section SECTION =
      Section.of(
          "storm",
          "Storm water",
          WIDTH,
          RUNOFF,
          ROAD_RUNOFF,
          INLET_TIME,
          CURVE,
          TIME_UNIT,
          A,
          B,
          C,
          CLIMATE,
          RAINFALL);

  /** A design storm of 10 min lies well within these, in mm/h, unless a unit is wrong. */
  private static final double WEAKEST = 2;

  private static final double STRONGEST = 1000;

  private StormKeys() {}

  static Loads loads(Values values) throws Conflict {
    Rainfall rain = values.is(CURVE, "table") ? table(values) : formula(values);
    StormLoads loads =
        new StormLoads()
            .rainfall(rain)
            .climateFactor(values.number(CLIMATE))
            .inletTime(values.number(INLET_TIME))
            .catchmentWidth(values.number(WIDTH))
            .runoffCoefficient(values.number(RUNOFF));
    if (values.has(ROAD_RUNOFF)) {
      loads.roadRunoffCoefficient(values.number(ROAD_RUNOFF));
    }
    return loads.build();
  }

  private static Rainfall formula(Values values) throws Conflict {
    double unit = values.is(TIME_UNIT, "hours") ? 3600 : 60;
    Rainfall rain =
        values.is(CURVE, "wenzel")
            ? Rainfall.wenzel(values.number(A), values.number(B), values.number(C), unit)
            : Rainfall.sherman(values.number(A), values.number(B), values.number(C), unit);
    double inTenMinutes = rain.intensity(600);
    Conflict.unless(
        inTenMinutes >= WEAKEST * Rainfall.MM_PER_HOUR
            && inTenMinutes <= STRONGEST * Rainfall.MM_PER_HOUR,
        "The formula gives %s for a storm of 10 min, which is not possible. Check %s and %s."
            .formatted(
                Measure.INTENSITY.usual().format(inTenMinutes),
                values.cite(A),
                values.cite(TIME_UNIT)),
        A,
        TIME_UNIT,
        B,
        C,
        CURVE);
    return rain;
  }

  private static Rainfall table(Values values) throws Conflict {
    Map<Double, Double> intensities = new TreeMap<>();
    values
        .rows(RAINFALL)
        .forEach(row -> intensities.put(row.number(DURATION), row.number(INTENSITY)));
    Conflict.unless(
        intensities.size() > 1, "[rainfall] has one row. Give two durations or more.", RAINFALL);
    double shorter = Double.POSITIVE_INFINITY;
    for (Map.Entry<Double, Double> storm : intensities.entrySet()) {
      Conflict.unless(
          storm.getValue() <= shorter,
          "In [rainfall], the storm of %s is more intense than a shorter one. Give intensities, not depths."
              .formatted(Measure.DURATION.usual().format(storm.getKey())),
          RAINFALL);
      shorter = storm.getValue();
    }
    return Rainfall.table(intensities);
  }
}
