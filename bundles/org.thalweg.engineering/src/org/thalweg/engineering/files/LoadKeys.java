package org.thalweg.engineering.files;

import static org.thalweg.engineering.files.Measure.DAILY_FLOW;
import static org.thalweg.engineering.files.Measure.FLOW_PER_AREA;
import static org.thalweg.engineering.files.Measure.FLOW_PER_LENGTH;
import static org.thalweg.engineering.files.Measure.PER_AREA;
import static org.thalweg.engineering.files.Measure.PER_LENGTH;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.engineering.Loads;
import org.thalweg.engineering.Peaking;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.SanitaryLoads;
import org.thalweg.engineering.text.Sizes;

/** The keys that give the design flows. */
final class LoadKeys {
  static final Key SYSTEM =
      Key.choice(
              "system",
              "System",
              List.of("sanitary", "storm"),
              "What the sewers carry. Storm sewers take their loads from [storm].")
          .orElse("sanitary");
  private static final Need SANITARY = Need.word(SYSTEM, "sanitary");
  private static final Quantity DENSITY =
      Quantity.of(PER_AREA, 0, 5000).or(PER_LENGTH, 0, 50).or("none", 0);
  private static final Key POPULATION =
      Key.of("population", "Population", DENSITY, "People by area, or by length of pipe.")
          .optional()
          .onlyWith(SANITARY);
  private static final Key DWELLINGS =
      Key.of("dwellings", "Dwellings", DENSITY, "In place of the population.")
          .optional()
          .onlyWith(SANITARY);
  private static final Need PEOPLE =
      new Need(
          "a population or dwellings", values -> values.has(POPULATION) || values.has(DWELLINGS));
  private static final Key PER_PERSON =
      Key.of(
              "flow-per-person",
              "Flow per person",
              Quantity.of(DAILY_FLOW, 10, 5000),
              "The daily mean.")
          .optional()
          .onlyWith(PEOPLE);
  private static final Key PER_DWELLING =
      Key.of(
              "flow-per-dwelling",
              "Flow per dwelling",
              Quantity.of(DAILY_FLOW, 10, 50_000),
              "In place of the flow per person.")
          .optional()
          .onlyWith(PEOPLE);
  private static final Key PEAKING =
      Key.choice(
              "peaking",
              "Peaking",
              List.of("harmon", "babbitt", "constant", "none"),
              "How far the design flow lies above the daily mean.")
          .onlyWith(PEOPLE);
  private static final Key PEAK_FACTOR =
      Key.of("peak-factor", "Peak factor", Quantity.of(Measure.NUMBER, 1, 20), "")
          .onlyWith(Need.word(PEAKING, "constant"));
  private static final Need FORMULA =
      new Need("peaking = harmon or babbitt", LoadKeys::peaksByPeople);
  private static final Quantity PEAK_BOUND = Quantity.of(Measure.NUMBER, 1, 20).or("none", 0);
  private static final Key LEAST_PEAK =
      Key.of("min-peak-factor", "Least peak factor", PEAK_BOUND, "However many people there are.")
          .orElse("none")
          .onlyWith(FORMULA);
  private static final Key MOST_PEAK =
      Key.of("max-peak-factor", "Greatest peak factor", PEAK_BOUND, "However few people there are.")
          .orElse("none")
          .onlyWith(FORMULA);
  private static final Key HOUSEHOLD =
      Key.of("people-per-dwelling", "People per dwelling", Quantity.of(Measure.NUMBER, 0.5, 30), "")
          .orElse("2.5")
          .onlyWith(PEOPLE);
  private static final Key CONNECTION_REACH =
      Key.of(
              "connection-reach",
              "Connection reach",
              Quantity.of(Measure.LENGTH, 1, 10_000),
              "The farthest that a building may stand from the pipe that takes its load.")
          .orElse("100 m")
          .onlyWith(SANITARY);
  private static final Key INFILTRATION =
      Key.of(
              "infiltration",
              "Infiltration",
              Quantity.of(FLOW_PER_AREA, 0, 20).or(FLOW_PER_LENGTH, 0, 10).or("none", 0),
              "A steady flow that is not peaked, by area or by length of pipe.")
          .orElse("none")
          .onlyWith(SANITARY);
  private static final Key SERVED_WIDTH =
      Key.of(
              "served-width",
              "Served width",
              Quantity.of(Measure.LENGTH, 1, 1000),
              "Of the land that drains to a pipe, both sides together.")
          .onlyWith(new Need("a load by area", LoadKeys::isByArea));
  private static final Key PER_MANHOLE =
      Key.of(
              "flow-per-manhole",
              "Flow per manhole",
              Quantity.of(Measure.FLOW, 0, 1000).or("none", 0),
              "A design flow that enters at each manhole, and is not peaked.")
          .orElse("none")
          .onlyWith(SANITARY);
  static final Section SECTION =
      Section.of(
          "loads",
          "Loads",
          SYSTEM,
          POPULATION,
          DWELLINGS,
          SERVED_WIDTH,
          PER_PERSON,
          PER_DWELLING,
          HOUSEHOLD,
          PEAKING,
          PEAK_FACTOR,
          LEAST_PEAK,
          MOST_PEAK,
          INFILTRATION,
          PER_MANHOLE,
          CONNECTION_REACH);

  private static final Map<Key, Key> RIVALS =
      Map.of(
          POPULATION, DWELLINGS,
          DWELLINGS, POPULATION,
          PER_PERSON, PER_DWELLING,
          PER_DWELLING, PER_PERSON);

  private LoadKeys() {}

  /** The key that says the same in another way. To give one sets aside the other, if inherited. */
  static Optional<Key> rivalOf(Key key) {
    return RIVALS.containsKey(key) ? Optional.of(RIVALS.get(key)) : Optional.empty();
  }

  static void define(Values values, RuleSet.Builder rules) throws Conflict {
    rules.loads(values.is(SYSTEM, "storm") ? StormKeys.loads(values) : sanitary(values));
  }

  private static Loads sanitary(Values values) throws Conflict {
    boolean people = values.applies(PEAKING);
    Conflict.unless(
        people || values.has(INFILTRATION) || values.has(PER_MANHOLE),
        "Nothing flows. Give population, dwellings, infiltration or flow-per-manhole under [loads].",
        POPULATION,
        DWELLINGS,
        INFILTRATION,
        PER_MANHOLE);
    Conflict.unless(
        !people || values.has(PER_PERSON) || values.has(PER_DWELLING),
        "People and dwellings need a flow. Give flow-per-person or flow-per-dwelling.",
        POPULATION,
        DWELLINGS);
    double leastPeak = values.has(LEAST_PEAK) ? values.number(LEAST_PEAK) : 1;
    double mostPeak = values.has(MOST_PEAK) ? values.number(MOST_PEAK) : Double.POSITIVE_INFINITY;
    Conflict.unless(
        leastPeak <= mostPeak,
        "min-peak-factor is above max-peak-factor. Lower the one, or raise the other.",
        LEAST_PEAK,
        MOST_PEAK);
    return new SanitaryLoads()
        .peoplePerHectare(perHectare(values, POPULATION, PER_AREA))
        .peoplePerMetre(values.number(POPULATION, PER_LENGTH))
        .dwellingsPerHectare(perHectare(values, DWELLINGS, PER_AREA))
        .dwellingsPerMetre(values.number(DWELLINGS, PER_LENGTH))
        .servedWidth(values.number(SERVED_WIDTH))
        .peoplePerDwelling(values.number(HOUSEHOLD))
        .flowPerPerson(values.number(PER_PERSON))
        .flowPerDwelling(values.number(PER_DWELLING))
        .peaking(peaking(values))
        .peakFactorBetween(leastPeak, mostPeak)
        .infiltrationPerHectare(perHectare(values, INFILTRATION, FLOW_PER_AREA))
        .infiltrationPerMetre(values.number(INFILTRATION, FLOW_PER_LENGTH))
        .flowPerManhole(values.number(PER_MANHOLE))
        .connectionReach(values.number(CONNECTION_REACH))
        .build();
  }

  private static double perHectare(Values values, Key key, Measure measure) {
    return values.number(key, measure) * Sizes.HECTARE;
  }

  private static Peaking peaking(Values values) {
    return switch (values.value(PEAKING).map(Value::word).orElse("none")) {
      case "harmon" -> Peaking.HARMON;
      case "babbitt" -> Peaking.BABBITT;
      case "constant" -> Peaking.constant(values.number(PEAK_FACTOR));
      default -> Peaking.NONE;
    };
  }

  private static boolean peaksByPeople(Values values) {
    return values.is(PEAKING, "harmon") || values.is(PEAKING, "babbitt");
  }

  private static boolean isByArea(Values values) {
    return values.number(POPULATION, PER_AREA)
            + values.number(DWELLINGS, PER_AREA)
            + values.number(INFILTRATION, FLOW_PER_AREA)
        > 0;
  }
}
