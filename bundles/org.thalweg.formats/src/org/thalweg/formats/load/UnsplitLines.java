package org.thalweg.formats.load;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.thalweg.formats.Feature;

/**
 * Recognises centrelines that are not split at their junctions: a good share of them run into the
 * middle of another line, which curbs do only by mistake, and then near a corner. It needs no unit.
 */
final class UnsplitLines {
  /** A few lines stand for all, so that the time grows only in step with the drawing. */
  private static final int SAMPLE = 100;

  private static final double MEETING_SHARE = 0.5;

  /** As shares of a line's length: the gap that still touches, and the ends that are no middle. */
  private static final double TOUCH = 0.002;

  private static final double END = 0.1;

  /** A line that touches another for so many times the gap runs along it. */
  private static final double ALONG = 10;

  private UnsplitLines() {}

  static boolean meetAsStreets(List<Feature> shapes) {
    List<LineString> lines = new ArrayList<>();
    shapes.forEach(shape -> LineStringExtracter.getLines(shape.geometry(), lines));
    lines.removeIf(line -> !(line.getLength() > 0));
    int tried = Math.min(SAMPLE, lines.size());
    int meeting = 0;
    for (int i = 0; i < tried; i++) {
      LineString line = lines.get((int) ((long) i * lines.size() / tried));
      Envelope about = new Envelope(line.getEnvelopeInternal());
      about.expandBy(TOUCH * line.getLength());
      if (lines.stream()
          .filter(other -> about.intersects(other.getEnvelopeInternal()))
          .anyMatch(other -> runsInto(line, other) || runsInto(other, line))) {
        meeting++;
      }
    }
    return meeting > MEETING_SHARE * tried;
  }

  /** Whether a line meets the middle of another, and does not run along it as a double does. */
  private static boolean runsInto(LineString line, LineString other) {
    double touch = TOUCH * Math.min(line.getLength(), other.getLength());
    LengthIndexedLine along = new LengthIndexedLine(other);
    double length = other.getLength();
    return !line.isClosed()
        && line.isWithinDistance(along.extractLine(END * length, (1 - END) * length), touch)
        && line.intersection(other.buffer(touch)).getLength() < ALONG * touch;
  }
}
