package org.thalweg.engineering.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.engineering.roads.Segments;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;

/**
 * The manholes and pipes of a layout that have a position.
 *
 * @param points numbered as the manholes
 * @param lines the straight pieces of all pipes, in their order: one, or several for a curved pipe
 * @param firstPieces the number of each pipe's first piece, and last the number of pieces
 */
record PlanIndex(
    List<Manhole> manholes, Segments points, List<Pipe> pipes, Segments lines, int[] firstPieces) {
  static PlanIndex of(Layout layout) {
    List<Manhole> manholes = layout.getManholes().stream().filter(Findings::isPlaced).toList();
    List<Pipe> pipes =
        layout.getPipes().stream()
            .filter(pipe -> Findings.isPlaced(pipe.getFrom()) && Findings.isPlaced(pipe.getTo()))
            .toList();
    List<LineSegment> pieces = new ArrayList<>();
    int[] firstPieces = new int[pipes.size() + 1];
    for (int pipe = 0; pipe < pipes.size(); pipe++) {
      Coordinate[] course = Network.line(pipes.get(pipe)).getCoordinates();
      for (int i = 1; i < course.length; i++) {
        pieces.add(new LineSegment(course[i - 1], course[i]));
      }
      firstPieces[pipe + 1] = pieces.size();
    }
    return new PlanIndex(
        manholes,
        new Segments(
            manholes.stream().map(Findings::at).map(at -> new LineSegment(at, at)).toList()),
        pipes,
        new Segments(pieces),
        firstPieces);
  }

  /** The pieces of the pipe with this number. */
  List<LineSegment> piecesOf(int pipe) {
    return IntStream.range(firstPieces[pipe], firstPieces[pipe + 1]).mapToObj(lines::get).toList();
  }

  /** The number of the pipe that a piece belongs to. */
  int pipeOf(int piece) {
    int found = Arrays.binarySearch(firstPieces, piece);
    return found >= 0 ? found : -found - 2;
  }
}
