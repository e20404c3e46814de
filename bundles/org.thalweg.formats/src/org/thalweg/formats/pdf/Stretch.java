package org.thalweg.formats.pdf;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.engineering.section.LongSection;
import org.thalweg.engineering.section.LongSection.Reach;
import org.thalweg.engineering.section.LongSection.Station;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.labels.Box;
import org.thalweg.formats.schedule.Run;
import org.thalweg.model.query.Arc;

/**
 * The part of a run that one plan and its profile show. It begins and ends at manholes, unless a
 * pipe is too long for a sheet.
 *
 * @param section that of the whole run
 * @param first the index of its first pipe in the run
 * @param last that of its last pipe
 * @param from the chainage where it begins
 */
record Stretch(Run run, LongSection section, int first, int last, double from, double to) {
  double length() {
    return to - from;
  }

  List<Reach> reaches() {
    return section.reaches().subList(first, last + 1);
  }

  List<Station> stations() {
    return section.stations().subList(first, last + 2).stream()
        .filter(station -> holds(station.chainage()))
        .toList();
  }

  boolean holds(double chainage) {
    return chainage >= from && chainage <= to;
  }

  boolean beginsRun() {
    return first == 0 && from == 0;
  }

  boolean endsRun() {
    return last == section.reaches().size() - 1 && to == section.length();
  }

  /** The chainage in the middle of what it shows of a pipe. */
  double middle(Reach reach) {
    return (Math.max(from, reach.start()) + Math.min(to, reach.end())) / 2;
  }

  /** What it shows of a pipe, in plan. */
  Arc course(Reach reach) {
    Arc whole = Arc.of(reach.pipe());
    double length = reach.end() - reach.start();
    return length > 0
        ? whole.part(
            Math.max(0, (from - reach.start()) / length),
            Math.min(1, (to - reach.start()) / length))
        : whole;
  }

  /** The direction from its start to its end, which its plan turns to the right. */
  double heading() {
    List<Reach> reaches = reaches();
    return Box.along(
            course(reaches.get(0)).pointAt(0),
            course(reaches.get(reaches.size() - 1)).pointAt(1),
            0)
        .radians();
  }

  /**
   * The box around it in metres, once the site is turned about its origin so that the heading is
   * east.
   */
  Envelope turnedExtent() {
    Box turn = new Box(new Coordinate(), 0, 0, -heading());
    Envelope extent = new Envelope();
    for (Reach reach : reaches()) {
      Stream.of(course(reach).line().getCoordinates())
          .forEach(point -> extent.expandToInclude(turn.at(point.x, point.y)));
    }
    return extent;
  }

  /** The point of the site in the middle of that box. */
  Coordinate centre() {
    Coordinate middle = turnedExtent().centre();
    return new Box(new Coordinate(), 0, 0, heading()).at(middle.x, middle.y);
  }

  /** Such as "MH4 to MH9", or stations where it ends within a pipe. */
  String ends(Units units) {
    Station start = section.stations().get(first);
    Station end = section.stations().get(last + 1);
    return (holds(start.chainage()) ? start.manhole().getId() : units.station(from))
        + " to "
        + (holds(end.chainage()) ? end.manhole().getId() : units.station(to));
  }
}
