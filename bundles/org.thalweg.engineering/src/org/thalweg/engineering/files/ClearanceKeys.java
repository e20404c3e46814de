package org.thalweg.engineering.files;

import static org.thalweg.engineering.files.Measure.ANGLE;
import static org.thalweg.engineering.files.Measure.LENGTH;

import org.thalweg.engineering.Clearances;
import org.thalweg.engineering.Clearances.Gap;
import org.thalweg.engineering.RuleSet;

/** The keys that keep a sewer clear of utilities and of another sewer. */
final class ClearanceKeys {
  private static final Quantity BESIDE = Quantity.of(LENGTH, 0, 20);
  private static final Quantity ACROSS = Quantity.of(LENGTH, 0, 5);

  private static final Key UTILITY_BESIDE =
      Key.of("beside-utility", "Beside a utility", BESIDE, "In plan, from wall to wall.")
          .orElse("3 m");
  private static final Key UTILITY_ACROSS =
      Key.of("across-utility", "Across a utility", ACROSS, "In level at a crossing, over or under.")
          .orElse("0.45 m");
  private static final Key SEWER_BESIDE =
      Key.of("beside-sewer", "Beside the other sewer", BESIDE, "In plan, from wall to wall.")
          .orElse("2 m");
  private static final Key SEWER_ACROSS =
      Key.of(
              "across-sewer",
              "Across the other sewer",
              ACROSS,
              "In level at a crossing, over or under.")
          .orElse("0.3 m");
  private static final Key MANHOLE =
      Key.of(
              "from-manhole",
              "From a manhole",
              BESIDE,
              "From its centre to the wall of a utility or of the other sewer.")
          .orElse("1.2 m");
  private static final Key CROSSING_ANGLE =
      Key.of(
              "crossing-angle",
              "Least crossing angle",
              Quantity.of(ANGLE, 5, 80),
              "Lines at a flatter angle run beside each other.")
          .orElse("45 deg");
  private static final Key COVER =
      Key.of(
              "utility-cover",
              "Assumed cover of a utility",
              Quantity.of(LENGTH, 0, 20),
              "To the top of a utility whose file gives no levels and no depth.")
          .orElse("1.2 m");
  private static final Key DIAMETER =
      Key.of(
              "utility-diameter",
              "Assumed size of a utility",
              Quantity.of(Measure.BORE, 0, 5000),
              "For a utility whose file gives no size.")
          .orElse("200 mm");

  private static final Key NAME = Key.of("name", "Name", new Kind.FreeText(), "");
  private static final Key OWN_BESIDE = Key.of("beside", "Beside", BESIDE, "");
  private static final Key OWN_ACROSS = Key.of("across", "Across", ACROSS, "");
  private static final Table UTILITIES =
      Table.of(
          "utilities",
          "Clearances by utility",
          "Other clearances for the utilities of one name, such as gas.",
          NAME,
          OWN_BESIDE,
          OWN_ACROSS);

  static final Section SECTION =
      Section.of(
          "clearance",
          "Clearance",
          UTILITY_BESIDE,
          UTILITY_ACROSS,
          SEWER_BESIDE,
          SEWER_ACROSS,
          MANHOLE,
          CROSSING_ANGLE,
          COVER,
          DIAMETER,
          UTILITIES);

  private ClearanceKeys() {}

  static void define(Values values, RuleSet.Builder rules) {
    Clearances.Builder clearances =
        Clearances.builder()
            .fromUtility(new Gap(values.number(UTILITY_BESIDE), values.number(UTILITY_ACROSS)))
            .fromSewer(new Gap(values.number(SEWER_BESIDE), values.number(SEWER_ACROSS)))
            .manholeSeparation(values.number(MANHOLE))
            .crossingAngle(values.number(CROSSING_ANGLE))
            .assumedCover(values.number(COVER))
            .assumedDiameter(values.number(DIAMETER));
    for (Row row : values.rows(UTILITIES)) {
      clearances.fromUtility(
          row.text(NAME), new Gap(row.number(OWN_BESIDE), row.number(OWN_ACROSS)));
    }
    rules.clearances(clearances.build());
  }
}
