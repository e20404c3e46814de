package org.thalweg.formats.curbtext;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.thalweg.formats.Arcs;
import org.thalweg.formats.Feature;
import org.thalweg.formats.ImportRequest;
import org.thalweg.formats.Importer;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.text.Lines;
import org.thalweg.formats.text.Words;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.files.TextFile;
import org.thalweg.model.io.InputException;

/**
 * Reads {@code CR Line x1 y1 z1 x2 y2 z2} and {@code CR Arc x y z radius angle1 angle2}, the format
 * of O'Connell (2007), section 3.1. An arc runs clockwise from its first angle, in radians.
 */
public final class CurbTextImporter implements Importer {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();
  private static final String LINE = "CR Line x1 y1 z1 x2 y2 z2";
  private static final String ARC = "CR Arc x y z radius angle1 angle2";
  private static final int NUMBERS = 6;

  /** Two turns: beyond any angle in radians, and within most in degrees. */
  private static final double LARGEST_ANGLE = 4 * Math.PI + 1e-6;

  @Override
  public SourceData read(ImportRequest request) throws IOException, InputException {
    Path file = request.file();
    SourceData data = new SourceData();
    data.setKind(DrawingKind.CURBS);
    data.setUnit(LengthUnit.METRE);
    Arcs arcs = Arcs.drawnIn(request.unit().orElse(LengthUnit.METRE));
    try (Lines lines = new Lines(file, TextFile.WESTERN)) {
      for (List<String> words = lines.nextWords(); !words.isEmpty(); words = lines.nextWords()) {
        boolean shaped = words.size() > 1 && words.get(1).matches("(?i)line|arc");
        if (!shaped || !words.get(0).matches("[A-Za-z]{2}")) {
          throw lines.fault(
              Words.quote(String.join(" ", words))
                  + " is not a curb. Write '"
                  + LINE
                  + "' or '"
                  + ARC
                  + "' with spaces between, or start the line with # to leave it out.");
        }
        if (words.get(0).equalsIgnoreCase("CR")) {
          data.add(new Feature(GEOMETRY.createLineString(curb(words, arcs, lines)), "", Map.of()));
        } else {
          // The format keeps other prefixes for other services.
          data.skip("", words.get(0).toUpperCase(Locale.ROOT) + " (not CR)");
        }
      }
    }
    return data;
  }

  private static Coordinate[] curb(List<String> words, Arcs arcs, Lines lines)
      throws InputException {
    boolean straight = words.get(1).equalsIgnoreCase("Line");
    if (words.size() != 2 + NUMBERS) {
      throw lines.fault(
          "has "
              + Words.count(words.size() - 2, "value")
              + ", not 6. Write '"
              + (straight ? LINE : ARC)
              + "'.");
    }
    double[] values = new double[NUMBERS];
    for (int i = 0; i < NUMBERS; i++) {
      values[i] = lines.coordinate(words.get(2 + i));
    }
    Coordinate first = new Coordinate(values[0], values[1], values[2]);
    if (straight) {
      return new Coordinate[] {first, new Coordinate(values[3], values[4], values[5])};
    }
    if (values[3] <= 0) {
      throw lines.fault("the arc's radius is " + words.get(5) + ". Give a radius above 0.");
    }
    if (Math.max(Math.abs(values[4]), Math.abs(values[5])) > LARGEST_ANGLE) {
      throw lines.fault(
          "the arc's angles, "
              + words.get(6)
              + " and "
              + words.get(7)
              + ", look like degrees. Give them in radians.");
    }
    return arcs.around(first, values[3], values[4], -Arcs.sweep(values[5], values[4]));
  }
}
