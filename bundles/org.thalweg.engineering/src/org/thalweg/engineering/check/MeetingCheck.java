package org.thalweg.engineering.check;

import static org.thalweg.engineering.check.Findings.at;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;

/** Checks that pipes meet only in their manholes. */
record MeetingCheck(PlanIndex plan, Findings findings) {
  private static final double TOUCHING = 1e-4;

  void run() {
    for (int first = 0; first < plan.pipes().size(); first++) {
      TreeSet<Integer> near = new TreeSet<>();
      for (LineSegment piece : plan.piecesOf(first)) {
        plan.lines().near(piece, TOUCHING, other -> near.add(plan.pipeOf(other)));
      }
      for (int second : near.tailSet(first, false)) {
        check(first, second);
      }
    }
  }

  private void check(int first, int second) {
    Pipe one = plan.pipes().get(first);
    Pipe other = plan.pipes().get(second);
    boolean joined = ends(one, other.getFrom()) || ends(one, other.getTo());
    boolean straight = one.getBulge() == 0 && other.getBulge() == 0;
    Coordinate place = joined && straight ? overlap(one, other) : meeting(first, second);
    if (place != null) {
      String message =
          "Pipes %s and %s %s. Pipes may meet only in a manhole."
              .formatted(one.getId(), other.getId(), joined && straight ? "overlap" : "cross");
      Severity severity = Findings.unless(one.isExisting() && other.isExisting());
      findings.add(Rule.CROSSING, severity, message, place, one, other);
    }
  }

  /** Where two pipes meet, other than in a manhole that they share. */
  private @Nullable Coordinate meeting(int first, int second) {
    Pipe one = plan.pipes().get(first);
    List<Coordinate> shared =
        Stream.of(one.getFrom(), one.getTo())
            .filter(end -> ends(plan.pipes().get(second), end))
            .map(Findings::at)
            .toList();
    List<LineSegment> others = plan.piecesOf(second);
    for (LineSegment piece : plan.piecesOf(first)) {
      for (LineSegment other : others) {
        Coordinate place = piece.intersection(other);
        if (place != null && shared.stream().allMatch(end -> end.distance(place) > TOUCHING)) {
          return place;
        }
      }
    }
    return null;
  }

  /** Where one of two straight pipes that share a manhole runs through the far end of the other. */
  private static @Nullable Coordinate overlap(Pipe one, Pipe other) {
    Manhole farOfOne = ends(other, one.getFrom()) ? one.getTo() : one.getFrom();
    Manhole farOfOther = ends(one, other.getFrom()) ? other.getTo() : other.getFrom();
    if (Findings.chord(other).distance(at(farOfOne)) < TOUCHING) {
      return at(farOfOne);
    }
    return Findings.chord(one).distance(at(farOfOther)) < TOUCHING ? at(farOfOther) : null;
  }

  private static boolean ends(Pipe pipe, Manhole manhole) {
    return pipe.getFrom() == manhole || pipe.getTo() == manhole;
  }
}
