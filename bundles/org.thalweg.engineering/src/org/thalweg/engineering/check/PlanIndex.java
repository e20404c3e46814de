package org.thalweg.engineering.check;

import java.util.List;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;

/** The manholes and pipes of a layout that have a position, numbered as in their indexes. */
record PlanIndex(List<Manhole> manholes, Segments points, List<Pipe> pipes, Segments lines) {
  static PlanIndex of(Layout layout) {
    List<Manhole> manholes = layout.getManholes().stream().filter(Findings::isPlaced).toList();
    List<Pipe> pipes =
        layout.getPipes().stream()
            .filter(pipe -> Findings.isPlaced(pipe.getFrom()) && Findings.isPlaced(pipe.getTo()))
            .toList();
    return new PlanIndex(
        manholes,
        new Segments(
            manholes.stream().map(Findings::at).map(at -> new LineSegment(at, at)).toList()),
        pipes,
        new Segments(pipes.stream().map(Findings::line).toList()));
  }
}
