package org.thalweg.workbench.compare;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.engineering.section.LongSection;
import org.thalweg.engineering.units.Units;
import org.thalweg.workbench.views.common.Shades;

/** The inverts and the ground of several plans between two places, laid over each other. */
final class ProfileChart extends Chart {
  private static final int SPOT = 5;

  private List<Course> courses = List.of();
  private Units units = Units.SI;

  ProfileChart(Composite parent) {
    super(parent);
  }

  /** One course for each plan, in the order of the comparison. */
  void show(List<Course> next) {
    courses = next;
    units = next.isEmpty() ? Units.SI : next.get(0).member().appraisal().rules().units();
    redraw();
  }

  @Override
  void paint(GC gc, Rectangle area, Shades shades) {
    DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
    double length = 0;
    for (LongSection section : courses.stream().flatMap(each -> each.section().stream()).toList()) {
      DoubleSummaryStatistics own = section.levels(0, section.length());
      DoubleStream.of(own.getMin(), own.getMax())
          .filter(Double::isFinite)
          .map(units.level()::fromSi)
          .forEach(levels);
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
            new Axes.Range(units.length().heading("Chainage"), 0, units.length().fromSi(length), 1),
            Axes.Range.around(
                units.level().heading("Level") + ": invert solid, ground dashed",
                levels,
                0.1,
                0.05));
    for (int i = 0; i < courses.size(); i++) {
      Course course = courses.get(i);
      gc.setForeground(colours.get(i));
      // Later lines are thinner, so that plans which share a stretch all show on it.
      int width = 2 + 3 * (courses.size() - 1 - i) / 2;
      course.section().ifPresent(section -> paintSection(gc, axes, section, width));
      course.section().ifPresent(section -> addStations(axes, course.member(), section));
    }
  }

  private void paintSection(GC gc, Axes axes, LongSection section, int width) {
    gc.setLineWidth(1);
    gc.setLineDash(new int[] {3, 3});
    gc.drawPolyline(
        section.ground().stream()
            .flatMapToInt(spot -> IntStream.of(x(axes, spot.chainage()), y(axes, spot.level())))
            .toArray());
    gc.setLineStyle(SWT.LINE_SOLID);
    gc.setLineWidth(width);
    double arriving = Double.NaN;
    for (LongSection.Reach reach : section.reaches()) {
      if (reach.isDesigned()) {
        int x = x(axes, reach.start());
        int y = y(axes, reach.startInvert());
        int from = Double.isNaN(arriving) ? y : y(axes, arriving);
        gc.drawPolyline(
            new int[] {x, from, x, y, x(axes, reach.end()), y(axes, reach.endInvert())});
      }
      arriving = reach.endInvert();
    }
  }

  private void addStations(Axes axes, Member member, LongSection section) {
    for (LongSection.Station station : section.stations()) {
      if (Double.isFinite(station.invert())) {
        int x = x(axes, station.chainage());
        int y = y(axes, station.invert());
        String tip =
            "%s\n%s: invert %s, depth %s"
                .formatted(
                    member.appraisal().name(),
                    station.manhole().getId(),
                    units.level().format(station.invert()),
                    units.length().format(station.ground() - station.invert()));
        addSpot(new Rectangle(x - SPOT, y - SPOT, 2 * SPOT, 2 * SPOT), tip, Optional.empty());
      }
    }
  }

  private int x(Axes axes, double chainage) {
    return axes.x(units.length().fromSi(chainage));
  }

  private int y(Axes axes, double level) {
    return axes.y(units.level().fromSi(level));
  }
}
