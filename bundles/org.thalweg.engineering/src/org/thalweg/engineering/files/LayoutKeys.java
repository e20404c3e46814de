package org.thalweg.engineering.files;

import static org.thalweg.engineering.files.Measure.ANGLE;
import static org.thalweg.engineering.files.Measure.LENGTH;
import static org.thalweg.engineering.files.Measure.SHARE;

import org.thalweg.engineering.Alignment;
import org.thalweg.engineering.RuleSet;

/** The keys that say where manholes and pipes may lie, in plan and in depth. */
final class LayoutKeys {
  static final Key MAX_SPACING =
      Key.of(
          "max-spacing",
          "Greatest spacing",
          Quantity.of(LENGTH, 5, 1000),
          "The greatest distance between manholes along a pipe.");
  static final Key MIN_SEPARATION =
      Key.of(
              "min-separation",
              "Least separation",
              Quantity.of(LENGTH, 0, 50),
              "The least distance between any two manholes.")
          .orElse("2 m");
  static final Key CURB_CLEARANCE =
      Key.of(
              "curb-clearance",
              "Curb clearance",
              Quantity.of(LENGTH, 0, 20),
              "The least distance from a pipe to the edge of the road.")
          .orElse("0 m");
  static final Key CENTRELINE_BAND =
      Key.of(
              "centreline-band",
              "Band about the centreline",
              Quantity.of(LENGTH, 0.25, 20).or("none", Double.POSITIVE_INFINITY),
              "The greatest distance from a pipe to the road's centreline, on either side.")
          .orElse("none");
  static final Key CURVED_PIPES =
      Key.yesNo("curved-pipes", "Curved pipes", "Whether a pipe may be an arc in plan.")
          .orElse("no");
  static final Key MIN_RADIUS =
      Key.of("min-radius", "Least radius", Quantity.of(LENGTH, 5, 2000), "Of a curved pipe.")
          .onlyWith(Need.word(CURVED_PIPES, "yes"));
  static final Key MAX_CUT_GAP =
      Key.of(
              "max-cut-gap",
              "Greatest gap at a cut",
              Quantity.of(LENGTH, 1, 500),
              "From the head of a pipeline to the next manhole across its cut.")
          .orElse("20 m");
  static final Key SERVICE_REACH =
      Key.of(
              "service-reach",
              "Service reach",
              Quantity.of(LENGTH, 1, 500),
              "The greatest distance from a point of a street to a pipe.")
          .orElse("20 m");
  static final Key MAX_TURN =
      Key.of(
              "max-turn",
              "Greatest turn",
              Quantity.of(ANGLE, 1, 180).or("none", 180),
              "The most by which the flow may change direction in a manhole.")
          .orElse("none");
  static final Section LAYOUT =
      Section.of(
          "layout",
          "Layout",
          MAX_SPACING,
          MIN_SEPARATION,
          CURB_CLEARANCE,
          CENTRELINE_BAND,
          CURVED_PIPES,
          MIN_RADIUS,
          MAX_CUT_GAP,
          SERVICE_REACH,
          MAX_TURN);

  static final Key MIN_COVER =
      Key.of(
          "min-cover",
          "Least cover",
          Quantity.of(LENGTH, 0, 20),
          "From the ground to the crown of a pipe.");
  static final Key COVER_ALONG =
      Key.yesNo(
              "cover-along-pipe",
              "Cover along the pipe",
              "Whether the cover is also kept between the manholes.")
          .orElse("yes");
  static final Key MIN_DEPTH =
      Key.of(
              "min-depth",
              "Least depth",
              Quantity.of(LENGTH, 0, 20).or("none", 0),
              "From the ground to the invert, whatever the size.")
          .orElse("none");
  static final Key MAX_DEPTH =
      Key.of(
          "max-depth",
          "Greatest depth",
          Quantity.of(LENGTH, 0.5, 100),
          "From the ground to the invert.");
  static final Section DEPTH =
      Section.of("depth", "Depth", MIN_COVER, COVER_ALONG, MIN_DEPTH, MAX_DEPTH);

  static final Key MATCH =
      Key.of(
              "match",
              "At a change of size, match",
              Quantity.of(SHARE, 0, 100).or("inverts", 0).or("crowns", 1),
              "The height in the bore at which the leaving pipe is no higher than an arriving one.")
          .orElse("crowns");
  private static final Quantity FALL = Quantity.of(Measure.BORE, 0, 2000).or("none", 0);
  static final Key MIN_DROP =
      Key.of("min-drop", "Least fall", FALL, "From an arriving invert to the leaving one.")
          .orElse("none");
  static final Key DROP_STRUCTURE =
      Key.of(
              "drop-structure-from",
              "Drop structure from",
              Quantity.of(LENGTH, 0.05, 20).or("none", Double.POSITIVE_INFINITY),
              "The least fall across a manhole that needs a drop structure.")
          .orElse("none");
  private static final Key TURN = Key.of("turn-over", "Turn over", Quantity.of(ANGLE, 0, 179), "");
  private static final Key TURN_DROP = Key.of("min-drop", "Least fall", FALL, "");
  private static final Table TURNS =
      Table.of(
          "drops-at-turns",
          "Falls at turns",
          "A greater fall across a manhole where the flow turns by more than an angle.",
          TURN,
          TURN_DROP);
  static final Section MANHOLES =
      Section.of("manholes", "Manholes", MATCH, MIN_DROP, DROP_STRUCTURE, TURNS);

  private LayoutKeys() {}

  static void define(Values values, RuleSet.Builder rules) throws Conflict {
    for (Key wider : new Key[] {MAX_SPACING, MAX_CUT_GAP}) {
      Conflict.unless(
          values.number(wider) > values.number(MIN_SEPARATION),
          values.cite(wider) + " must be over " + values.cite(MIN_SEPARATION) + ".",
          wider,
          MIN_SEPARATION);
    }
    Conflict.unless(
        values.number(MAX_DEPTH) > values.number(MIN_DEPTH),
        values.cite(MAX_DEPTH) + " must be over " + values.cite(MIN_DEPTH) + ".",
        MAX_DEPTH,
        MIN_DEPTH);
    Alignment banded = Alignment.STANDARD.withCentrelineBand(values.number(CENTRELINE_BAND));
    rules
        .alignment(
            values.yes(CURVED_PIPES) ? banded.withMinRadius(values.number(MIN_RADIUS)) : banded)
        .minSeparation(values.number(MIN_SEPARATION))
        .curbClearance(values.number(CURB_CLEARANCE))
        .maxCutGap(values.number(MAX_CUT_GAP))
        .serviceReach(values.number(SERVICE_REACH))
        .maxTurn(values.number(MAX_TURN))
        .minCover(values.number(MIN_COVER))
        .coversWholePipe(values.yes(COVER_ALONG))
        .minDepth(values.number(MIN_DEPTH))
        .maxDepth(values.number(MAX_DEPTH))
        .matchedHeight(values.number(MATCH))
        .minDrop(values.number(MIN_DROP));
    values.rows(TURNS).forEach(row -> rules.dropAtTurn(row.number(TURN), row.number(TURN_DROP)));
  }
}
