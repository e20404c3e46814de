package org.thalweg.engineering.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.model.Identified;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Arc;

/** Collects the findings of one check, and knows where each kind of object lies. */
final class Findings {
  private final List<Finding> found = new ArrayList<>();
  private final Coordinate centre;

  /** The centre is where a finding points when it has no place of its own. */
  Findings(Coordinate centre) {
    this.centre = centre;
  }

  /** A breach is excused if the rule is advisory, or if only work in the ground breaks it. */
  static Severity unless(boolean excused) {
    return excused ? Severity.WARNING : Severity.ERROR;
  }

  static Coordinate at(Manhole manhole) {
    return new Coordinate(manhole.getX(), manhole.getY());
  }

  /** The straight line between a pipe's ends. */
  static LineSegment chord(Pipe pipe) {
    return new LineSegment(at(pipe.getFrom()), at(pipe.getTo()));
  }

  static Coordinate at(Pipe pipe) {
    return Arc.of(pipe).pointAt(0.5);
  }

  static boolean isPlaced(Manhole manhole) {
    return Double.isFinite(manhole.getX() + manhole.getY());
  }

  static String title(Manhole manhole) {
    return (manhole.getKind() == ManholeKind.OUTFALL ? "outfall " : "manhole ") + manhole.getId();
  }

  /** The first few ids, and how many more there are. */
  static String ids(List<? extends Identified> objects) {
    int shown = Math.min(objects.size(), 5);
    String first =
        objects.stream().limit(shown).map(Identified::getId).collect(Collectors.joining(", "));
    return shown == objects.size() ? first : first + " and " + (objects.size() - shown) + " more";
  }

  /** A finding about the whole plan. */
  void overall(Rule rule, Severity severity, String message) {
    add(rule, severity, message, centre);
  }

  void error(Rule rule, String message, Coordinate place, EObject... subjects) {
    add(rule, Severity.ERROR, message, place, subjects);
  }

  void add(Rule rule, Severity severity, String message, Coordinate place, EObject... subjects) {
    String sentence = Character.toUpperCase(message.charAt(0)) + message.substring(1);
    Coordinate shown = Double.isFinite(place.x + place.y) ? place : centre;
    found.add(new Found(rule, severity, sentence, List.of(subjects), shown.x, shown.y));
  }

  /** Errors before warnings, then by rule, then in the order found. */
  List<Finding> sorted() {
    return found.stream()
        .sorted(Comparator.comparing(Finding::severity).thenComparing(Finding::rule))
        .toList();
  }

  private record Found(
      Rule rule, Severity severity, String message, List<EObject> subjects, double x, double y)
      implements Finding {}
}
