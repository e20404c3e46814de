package org.thalweg.formats.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.engineering.section.LongSection.Reach;
import org.thalweg.engineering.section.LongSection.Station;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.labels.Box;
import org.thalweg.formats.labels.Labeller;
import org.thalweg.formats.schedule.CheckedPlan;
import org.thalweg.formats.schedule.Run;
import org.thalweg.formats.text.Numbers;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Arc;

/** The plan of one stretch, turned so that it drains to the right as its profile does. */
final class PlanStrip {
  private static final double SHORTEST_WITH_ARROW = 30;
  private static final double HALF_MATCH_LINE = 38;
  private static final double REFERENCE_FROM_MANHOLE = 60;
  private static final double OTHER_MANHOLE = 3;
  private static final double CROWDED = 24;

  private final CheckedPlan plan;
  private final SheetPlan sheets;
  private final Page page;
  private final Panel panel;
  private final Stretch stretch;
  private final View view;
  private final Labeller<Label> labeller;
  private int unlabelled;

  PlanStrip(CheckedPlan plan, SheetPlan sheets, Page page, Panel panel) {
    this.plan = plan;
    this.sheets = sheets;
    this.page = page;
    this.panel = panel;
    stretch = panel.stretch();
    // The middle of the plan lies over that of the profile, which is off centre by half its axis.
    Coordinate centre =
        new Box(stretch.centre(), 0, 0, stretch.heading())
            .at(-Panel.AXIS / 2 / panel.scale().unitsPerMetre(), 0);
    view = new View(panel.plan(), centre, stretch.heading(), panel.scale());
    labeller = Label.labeller(page, panel.plan());
  }

  /** Returns how many of the stretch's own manholes and pipes found no room for a label. */
  int draw(Scenery scenery) {
    List<Manhole> seen = scenery.manholesIn(view);
    List<Manhole> own = stretch.stations().stream().map(Station::manhole).toList();
    List<Runnable> matchLabels = new ArrayList<>();
    page.within(
        view.window(),
        () -> {
          scenery.draw(page, view, labeller);
          scenery.pipesNear(view).forEach(pipe -> drawPipe(pipe, Arc.of(pipe), Pen.OTHER_SEWER));
          stretch
              .reaches()
              .forEach(reach -> drawPipe(reach.pipe(), stretch.course(reach), Pen.SEWER));
          matchLabels.addAll(drawMatchLines());
          seen.forEach(manhole -> drawManhole(manhole, own.contains(manhole)));
        });
    scenery.drawNorth(page, view, labeller.solid());
    List<Reach> tooShort = stretch.reaches().stream().filter(reach -> !labelAlong(reach)).toList();
    own.forEach(this::label);
    matchLabels.forEach(Runnable::run);
    tooShort.forEach(this::labelApart);
    own.forEach(this::referToOtherRuns);
    new Obstacles(plan).label(page, view, labeller);
    for (Manhole manhole : seen) {
      if (!own.contains(manhole)) {
        labeller.beside(
            view.at(manhole),
            Marks.radius(manhole, plan.network()),
            Label.of(page, Type.FAINT, manhole.getId()));
      }
    }
    scenery.labelContours(page, view, labeller);
    return unlabelled;
  }

  private void drawPipe(Pipe pipe, Arc course, Pen pen) {
    if (pen == Pen.SEWER) {
      // Hides the thin line beneath, which would fill the gaps between dashes.
      Scenery.draw(page, view, course.line(), Pen.of(Scenery.ROAD, 2), labeller.solid());
    }
    Scenery.draw(page, view, course.line(), pen.forPipe(pipe, plan.network()), labeller.solid());
    if (course.length() * panel.scale().unitsPerMetre() >= SHORTEST_WITH_ARROW) {
      labeller
          .solid()
          .cover(
              Marks.flow(
                  page, view.at(course.pointAt(0.5)), view.heading() - course.headingAt(0.5), pen));
    }
  }

  private void drawManhole(Manhole manhole, boolean own) {
    labeller
        .solid()
        .cover(
            Marks.of(
                page,
                manhole,
                plan.network(),
                view.at(manhole),
                own ? Pen.SYMBOL : Pen.OTHER_SEWER,
                own ? Marks.MANHOLE : OTHER_MANHOLE));
  }

  /** Draws them, and returns what labels them once all else is drawn. */
  private List<Runnable> drawMatchLines() {
    List<Reach> reaches = stretch.reaches();
    List<Runnable> labels = new ArrayList<>();
    if (!stretch.beginsRun()) {
      labels.add(drawMatchLine(stretch.course(reaches.get(0)), 0, sheets.sheetAfter(stretch, -1)));
    }
    if (!stretch.endsRun()) {
      labels.add(
          drawMatchLine(
              stretch.course(reaches.get(reaches.size() - 1)), 1, sheets.sheetAfter(stretch, 1)));
    }
    return labels;
  }

  private Runnable drawMatchLine(Arc course, double share, int sheet) {
    Box across =
        new Box(view.at(course.pointAt(share)), 0, 0, view.heading() - course.headingAt(share));
    Coordinate[] ends = {across.at(0, HALF_MATCH_LINE), across.at(0, -HALF_MATCH_LINE)};
    page.line(Pen.MATCH_LINE, ends);
    labeller.solid().cover(ends, 2);
    Label label = Label.of(page, Type.FAINT.coloured(Pen.BLACK), "Match line", panel.refer(sheet));
    return () ->
        count(
            labeller.beside(ends[0], 0, label)
                || labeller.beside(ends[1], 0, label)
                || labeller.afar(ends[0], label));
  }

  private void label(Manhole manhole) {
    Coordinate own = plan.frame().planar().toOwn(manhole.getX(), manhole.getY());
    String kind = plan.kind(manhole);
    String name =
        manhole.getId()
            + (kind.equals(CheckedPlan.PLAIN_MANHOLE) ? "" : ", " + kind.toLowerCase(Locale.ROOT));
    double radius = Marks.radius(manhole, plan.network());
    Label full =
        new Label(
            page,
            Type.NAME,
            Type.FAINT,
            List.of(name, "E " + Numbers.fixed(own.x, 2), "N " + Numbers.fixed(own.y, 2)));
    Coordinate at = view.at(manhole);
    // Between two manholes that nearly touch, only a leader tells whose label it is.
    boolean crowded =
        stretch.stations().stream()
            .anyMatch(
                other ->
                    other.manhole() != manhole && view.at(other.manhole()).distance(at) < CROWDED);
    count(
        !crowded && labeller.beside(at, radius, full)
            || labeller.apart(at, full)
            || labeller.afar(at, full)
            || labeller.beside(at, radius, Label.of(page, Type.NAME, manhole.getId())));
  }

  private boolean labelAlong(Reach reach) {
    Arc course = stretch.course(reach);
    // A chord moved out to the middle of a curve lies along it there.
    Box chord = new Box(view.at(course.pointAt(0.5)), 0, 0, view.heading() - course.headingAt(0.5));
    double half = course.chord() * panel.scale().unitsPerMetre() / 2;
    String[] words = describe(reach);
    return Stream.of(
            Label.of(page, Type.PIPE, words[0] + ": " + words[1]), Label.of(page, Type.PIPE, words))
        .anyMatch(label -> labeller.along(chord.at(-half, 0), chord.at(half, 0), label));
  }

  private void labelApart(Reach reach) {
    Arc course = stretch.course(reach);
    count(
        Stream.of(
                    Label.of(page, Type.PIPE, describe(reach)),
                    Label.of(page, Type.PIPE, reach.pipe().getId()))
                .anyMatch(
                    label ->
                        DoubleStream.of(0.5, 0.3, 0.7)
                            .anyMatch(
                                share -> labeller.apart(view.at(course.pointAt(share)), label)))
            || labeller.afar(
                view.at(course.pointAt(0.5)), Label.of(page, Type.PIPE, describe(reach))));
  }

  /** Its name and length, then its size and slope. */
  private String[] describe(Reach reach) {
    Units units = plan.units();
    Arc arc = Arc.of(reach.pipe());
    String length =
        units.distance().format(arc.length())
            + (arc.isStraight() ? "" : ", radius " + units.distance().format(arc.radius()));
    String size =
        units.diameter().brief(reach.diameter())
            + (reach.forceMain() ? " force main" : " at " + Unit.SLOPE.figure(reach.slope()) + "%");
    return new String[] {
      reach.pipe().getId() + ", " + length, reach.isDesigned() ? size : "not designed"
    };
  }

  private void referToOtherRuns(Manhole manhole) {
    plan.network().arriving(manhole).forEach(pipe -> refer(pipe, false));
    plan.network().leaving(manhole).forEach(pipe -> refer(pipe, true));
  }

  private void refer(Pipe pipe, boolean upperEnd) {
    Run run = plan.runs().of(pipe);
    if (run == stretch.run()) {
      return;
    }
    Arc arc = Arc.of(pipe);
    double step =
        Math.min(0.4, REFERENCE_FROM_MANHOLE / panel.scale().unitsPerMetre() / arc.length());
    Label label =
        Label.of(
            page,
            Type.FAINT.coloured(Pen.BLUE),
            run.name() + ", " + panel.refer(sheets.sheetOf(run, pipe, upperEnd)));
    List<Coordinate> anchors =
        DoubleStream.of(step, 2 * step, step / 2, step / 4)
            .mapToObj(share -> view.at(arc.pointAt(upperEnd ? share : 1 - share)))
            .filter(view::shows)
            .toList();
    count(
        anchors.stream().anyMatch(anchor -> labeller.apart(anchor, label))
            || anchors.stream().anyMatch(anchor -> labeller.afar(anchor, label)));
  }

  private void count(boolean placed) {
    unlabelled += placed ? 0 : 1;
  }
}
