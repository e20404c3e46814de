package org.thalweg.workbench.compare;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.engineering.section.LongSection;
import org.thalweg.workbench.views.common.Quantity;
import org.thalweg.workbench.views.common.Shades;

/** The inverts and the ground of several plans between two places, laid over each other. */
final class ProfileChart extends Chart {
  private static final int SPOT = 5;

  private List<Course> courses = List.of();

  ProfileChart(Composite parent) {
    super(parent);
  }

  /** One course for each plan, in the order of the comparison. */
  void show(List<Course> next) {
    courses = next;
    redraw();
  }

  @Override
  void paint(GC gc, Rectangle area, Shades shades) {
    DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
    double length = 0;
    for (LongSection section : courses.stream().flatMap(each -> each.section().stream()).toList()) {
      levels.combine(section.levels(0, section.length()));
      length = Math.max(length, section.length());
    }
    if (levels.getCount() == 0 || length == 0) {
      paintApology(gc, area, "Select a manhole on a map, and make it the start or the end.");
      return;
    }
    List<Color> colours =
        IntStream.range(0, courses.size()).mapToObj(i -> Palette.plan(i, getParent())).toList();
    List<String> labels = courses.stream().map(each -> each.member().label()).toList();
    Axes axes =
        Axes.paint(
            gc,
            paintKey(gc, area, labels, colours),
            shades,
            new Axes.Range("Chainage (m)", 0, length, 1),
            Axes.Range.around("Level (m): invert solid, ground dashed", levels, 0.1, 0.05));
    for (int i = 0; i < courses.size(); i++) {
      Course course = courses.get(i);
      gc.setForeground(colours.get(i));
      // Later lines are thinner, so that plans which share a stretch all show on it.
      int width = 2 + 3 * (courses.size() - 1 - i) / 2;
      course.section().ifPresent(section -> paintSection(gc, axes, section, width));
      course.section().ifPresent(section -> addStations(axes, course.member(), section));
    }
  }

  private static void paintSection(GC gc, Axes axes, LongSection section, int width) {
    gc.setLineWidth(1);
    gc.setLineDash(new int[] {3, 3});
    gc.drawPolyline(
        section.ground().stream()
            .flatMapToInt(spot -> IntStream.of(axes.x(spot.chainage()), axes.y(spot.level())))
            .toArray());
    gc.setLineStyle(SWT.LINE_SOLID);
    gc.setLineWidth(width);
    double arriving = Double.NaN;
    for (LongSection.Reach reach : section.reaches()) {
      if (reach.isDesigned()) {
        int x = axes.x(reach.start());
        int y = axes.y(reach.startInvert());
        int from = Double.isNaN(arriving) ? y : axes.y(arriving);
        gc.drawPolyline(new int[] {x, from, x, y, axes.x(reach.end()), axes.y(reach.endInvert())});
      }
      arriving = reach.endInvert();
    }
  }

  private void addStations(Axes axes, Member member, LongSection section) {
    for (LongSection.Station station : section.stations()) {
      if (Double.isFinite(station.invert())) {
        int x = axes.x(station.chainage());
        int y = axes.y(station.invert());
        String tip =
            "%s\n%s: invert %s, depth %s"
                .formatted(
                    member.appraisal().name(),
                    station.manhole().getId(),
                    Quantity.LEVEL.withUnit(station.invert()),
                    Quantity.LENGTH.withUnit(station.ground() - station.invert()));
        addSpot(new Rectangle(x - SPOT, y - SPOT, 2 * SPOT, 2 * SPOT), tip, Optional.empty());
      }
    }
  }
}
