package org.thalweg.workbench.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.thalweg.compare.diff.PlanPath;
import org.thalweg.editor.commands.Places;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.editor.figures.Mark;
import org.thalweg.engineering.section.LongSection;
import org.thalweg.engineering.section.Route;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.planning.Point;

/**
 * The way that one plan's pipes take between two places.
 *
 * @param section empty if its pipes do not join them
 */
record Course(Member member, Optional<LongSection> section) {
  /** Between the plan's manholes that are nearest to the places. */
  static Course between(Member member, Point start, Point end) {
    PlanDocument document = member.document();
    Optional<LongSection> section =
        PlanPath.between(member.alternative(), start, end)
            .map(
                path ->
                    new Route(
                        path.start(), path.steps().stream().map(PlanPath.Step::pipe).toList()))
            .map(route -> LongSection.of(route, document.network(), document.ground()));
    return new Course(member, section);
  }

  static Point place(Manhole manhole) {
    return new Point(manhole.getX(), manhole.getY());
  }

  /** The ends of a plan's longest run to an outfall, from its head; empty if it has no run. */
  static List<Point> longestRun(Member member) {
    return member.alternative().getLayout().getManholes().stream()
        .filter(manhole -> manhole.getKind() == ManholeKind.OUTFALL)
        .map(outfall -> Route.longestInto(member.document().network(), outfall))
        .filter(route -> !route.pipes().isEmpty())
        .max(Comparator.comparingDouble(Route::length))
        .map(
            route ->
                List.of(place(route.start()), place(route.manholes().get(route.pipes().size()))))
        .orElse(List.of());
  }

  List<Mark> marks() {
    return section.stream()
        .flatMap(each -> each.reaches().stream())
        .map(reach -> new Mark(Mark.Kind.ROUTE, Places.of(reach.pipe()), reach.pipe().getBulge()))
        .toList();
  }
}
