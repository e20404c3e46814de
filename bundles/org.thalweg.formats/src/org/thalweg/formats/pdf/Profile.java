package org.thalweg.formats.pdf;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.engineering.pipes.PumpDuty;
import org.thalweg.engineering.section.LongSection.Reach;
import org.thalweg.engineering.section.LongSection.Spot;
import org.thalweg.engineering.section.LongSection.Station;
import org.thalweg.engineering.section.SectionNeighbours;
import org.thalweg.engineering.section.SectionNeighbours.Beside;
import org.thalweg.engineering.underground.BuriedLine;
import org.thalweg.engineering.underground.Crossing;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.labels.Box;
import org.thalweg.formats.labels.Labeller;
import org.thalweg.formats.schedule.CheckedPlan;
import org.thalweg.formats.text.Ticks;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;

/** The profile of one stretch: ground, pipes, manholes and grade line, on a grid of levels. */
final class Profile {
  static final int PIPE_FILL = 0xdbe7f7;
  static final Pen BESIDE = Pen.of(Obstacles.OTHER_SYSTEM.colour(), 0.6).dashed(7, 3);

  /** The room above the highest level and below the lowest, together. */
  private static final double HEADROOM = 56;

  private static final double GRID_STEP = 24;
  private static final double HALF_SHAFT = 3;
  private static final double WIDEST_NAME = 90;
  private static final int GRADE_STEPS = 12;

  private final CheckedPlan plan;
  private final Page page;
  private final Panel panel;
  private final Stretch stretch;
  private final Scale vertical;
  private final double middleLevel;
  private final Labeller<Label> labeller;

  /** Placed last, once all that they must keep off is drawn. */
  private final List<Runnable> notes = new ArrayList<>();

  private int unlabelled;

  Profile(CheckedPlan plan, Page page, Panel panel, Scale vertical) {
    this.plan = plan;
    this.page = page;
    this.panel = panel;
    this.vertical = vertical;
    stretch = panel.stretch();
    DoubleSummaryStatistics levels = levels(plan, stretch);
    middleLevel = levels.getCount() == 0 ? 0 : (levels.getMin() + levels.getMax()) / 2;
    labeller = Label.labeller(page, panel.plot());
  }

  /** The vertical scale, or a smaller one if a panel's levels need it. */
  static Scale fitting(CheckedPlan plan, Panel panel, Scale vertical) {
    DoubleSummaryStatistics levels = levels(plan, panel.stretch());
    return vertical.fitting(levels.getMax() - levels.getMin(), panel.plot().getHeight() - HEADROOM);
  }

  /** Returns how many notes found no room. */
  int draw() {
    Envelope plot = panel.plot();
    drawGrid(plot);
    page.within(
        new Envelope(
            panel.x(stretch.from()), panel.x(stretch.to()), plot.getMinY(), plot.getMaxY()),
        () -> {
          stretch.reaches().forEach(this::drawPipe);
          beside(plan, stretch).forEach(this::drawBeside);
          stretch.reaches().forEach(this::drawGradeLine);
          Coordinate[] ground =
              ground(stretch)
                  .map(spot -> at(spot.chainage(), spot.level()))
                  .toArray(Coordinate[]::new);
          page.line(Pen.GROUND, ground);
          labeller.solid().cover(ground, 2);
        });
    stretch.stations().forEach(this::drawManhole);
    stretch.reaches().forEach(this::drawCrossings);
    stretch.stations().forEach(this::annotate);
    notes.forEach(Runnable::run);
    return unlabelled;
  }

  private static DoubleSummaryStatistics levels(CheckedPlan plan, Stretch stretch) {
    DoubleStream.Builder levels = DoubleStream.builder();
    ground(stretch).forEach(spot -> levels.add(spot.level()));
    stretch.stations().forEach(station -> levels.add(station.invert()));
    for (Reach reach : stretch.reaches()) {
      levels.add(reach.startInvert()).add(reach.startInvert() + reach.diameter());
      levels.add(reach.endInvert()).add(reach.endInvert() + reach.diameter());
      crossings(plan, stretch, reach).forEach(crossing -> levels.add(crossing.invert()));
      // The head in a force main would dwarf all else. The band gives it.
      if (!reach.forceMain()) {
        levels.add(plan.gradeLine().up(reach.pipe()));
      }
    }
    return levels.build().filter(Double::isFinite).summaryStatistics();
  }

  /** The ground over the whole of each pipe that the stretch shows. */
  private static Stream<Spot> ground(Stretch stretch) {
    double from = stretch.section().reaches().get(stretch.first()).start();
    double to = stretch.section().reaches().get(stretch.last()).end();
    return stretch.section().ground().stream()
        .filter(
            spot ->
                spot.chainage() >= from && spot.chainage() <= to && Double.isFinite(spot.level()));
  }

  private void drawGrid(Envelope plot) {
    Unit unit = plan.units().level();
    Ticks ticks = vertical.ticks(GRID_STEP);
    double reach = (plot.getHeight() / 2 - Type.FAINT.size()) / vertical.unitsPerMetre();
    for (double level :
        ticks.between(unit.fromSi(middleLevel - reach), unit.fromSi(middleLevel + reach))) {
      double y = at(0, unit.toSi(level)).y;
      page.line(Pen.GRID, Page.at(plot.getMinX(), y), Page.at(plot.getMaxX(), y));
      page.text(ticks.format(level), Type.FAINT, Page.at(plot.getMinX() - 4, y), Page.RIGHT);
    }
    page.line(
        Pen.LEADER,
        Page.at(plot.getMinX(), plot.getMinY()),
        Page.at(plot.getMinX(), plot.getMaxY()));
    for (Station station : stretch.stations()) {
      double x = panel.x(station.chainage());
      page.line(Pen.LEADER, Page.at(x, plot.getMinY()), Page.at(x, plot.getMaxY()));
      labeller
          .curbs()
          .cover(new Coordinate[] {Page.at(x, plot.getMinY()), Page.at(x, plot.getMaxY())}, 0);
    }
  }

  /** The other system's pipes in the same street. The scale is not made smaller for them. */
  private static List<Beside> beside(CheckedPlan plan, Stretch stretch) {
    return SectionNeighbours.of(stretch.section(), plan.network(), plan.underground())
        .beside()
        .stream()
        .filter(other -> other.end() > stretch.from() && other.start() < stretch.to())
        .toList();
  }

  private void drawBeside(Beside other) {
    for (double height : new double[] {0, other.line().diameter()}) {
      Coordinate[] wall = {
        at(other.start(), other.startInvert() + height), at(other.end(), other.endInvert() + height)
      };
      page.line(BESIDE, wall);
      labeller.curbs().cover(wall, 0);
    }
  }

  private void drawPipe(Reach reach) {
    if (reach.isDesigned()) {
      Coordinate[] bore = {
        at(reach.start(), reach.startInvert()),
        at(reach.end(), reach.endInvert()),
        at(reach.end(), reach.endInvert() + reach.diameter()),
        at(reach.start(), reach.startInvert() + reach.diameter())
      };
      page.shape(
          Pen.PIPE_WALL.forPipe(reach.pipe(), plan.network()),
          reach.pipe().isExisting() ? Pen.WHITE : PIPE_FILL,
          bore);
      labeller
          .solid()
          .cover(
              Box.along(
                  LineSegment.midPoint(bore[0], bore[3]),
                  LineSegment.midPoint(bore[1], bore[2]),
                  bore[0].distance(bore[3]) + 2));
    }
  }

  private void drawGradeLine(Reach reach) {
    Coordinate[] line =
        IntStream.rangeClosed(0, GRADE_STEPS)
            .mapToDouble(step -> (double) step / GRADE_STEPS)
            .mapToObj(
                share -> at(chainage(reach, share), plan.gradeLine().along(reach.pipe(), share)))
            .toArray(Coordinate[]::new);
    page.line(Pen.GRADE_LINE, line);
    labeller.curbs().cover(line, 1);
  }

  private static Stream<Crossing> crossings(CheckedPlan plan, Stretch stretch, Reach reach) {
    return plan.crossings(reach.pipe()).stream()
        .filter(crossing -> stretch.holds(chainage(reach, crossing.share())));
  }

  private static double chainage(Reach reach, double share) {
    return reach.start() + share * (reach.end() - reach.start());
  }

  private void drawCrossings(Reach reach) {
    Units units = plan.units();
    for (Crossing crossing : crossings(plan, stretch, reach).toList()) {
      BuriedLine other = crossing.other();
      Pen pen = Pen.of(Obstacles.pen(other).colour(), 1.1);
      double chainage = chainage(reach, crossing.share());
      Coordinate centre = at(chainage, crossing.invert() + other.diameter() / 2);
      Type type = Type.FAINT.coloured(pen.colour());
      if (!Double.isFinite(centre.y)) {
        note(
            at(
                chainage,
                reach.startInvert() + crossing.share() * (reach.endInvert() - reach.startInvert())),
            Label.of(page, type, other.title(), "level unknown"));
        continue;
      }
      double radius = Math.max(2, other.diameter() / 2 * vertical.unitsPerMetre());
      page.shape(pen, Pen.WHITE, Page.oval(centre, Math.min(radius, HALF_SHAFT), radius));
      labeller.solid().cover(new Box(centre, HALF_SHAFT, 2 * radius, 0));
      double clearance = plan.designed(reach.pipe(), crossing::clearance);
      String gap = clearance < 0 ? "COLLIDES" : "clearance " + units.length().format(clearance);
      note(
          centre,
          Label.of(
              page,
              type,
              other.title() + ", " + units.diameter().brief(other.diameter()),
              "invert "
                  + units.level().figure(crossing.invert())
                  + (other.assumption().isEmpty() ? "" : " (assumed)"),
              Double.isNaN(clearance) ? "" : gap));
    }
  }

  private void drawManhole(Station station) {
    if (!Double.isFinite(station.ground() - station.invert())) {
      return;
    }
    Coordinate rim = at(station.chainage(), station.ground());
    Coordinate floor = at(station.chainage(), station.invert());
    page.shape(
        station.lift() ? Pen.of(Pen.RED, 1.3) : Pen.SYMBOL,
        Pen.WHITE,
        Page.corners(new Envelope(rim.x - HALF_SHAFT, rim.x + HALF_SHAFT, rim.y, floor.y)));
    page.line(
        Pen.BORDER, Page.at(rim.x - HALF_SHAFT - 2, rim.y), Page.at(rim.x + HALF_SHAFT + 2, rim.y));
    labeller.solid().cover(Box.along(rim, floor, 2 * HALF_SHAFT));
  }

  /** Says what a manhole is if it is no plain one. */
  private void annotate(Station station) {
    Manhole manhole = station.manhole();
    Units units = plan.units();
    String duty =
        PumpDuty.at(plan.network(), manhole, plan.rules())
            .map(
                pumps ->
                    units.pumpRate().format(pumps.pumpRate())
                        + ", head "
                        + units.distance().format(pumps.head()))
            .orElse("");
    if (!plan.kind(manhole).equals(CheckedPlan.PLAIN_MANHOLE)) {
      note(
          at(station.chainage(), station.ground()),
          Label.of(
              page,
              station.lift() ? Type.PLAIN.coloured(Pen.RED) : Type.PLAIN,
              plan.kind(manhole),
              duty));
    }
    drawOpenings(station);
  }

  /** Shows the pipes of other runs that meet a manhole, and notes them with its drop structures. */
  private void drawOpenings(Station station) {
    Manhole manhole = station.manhole();
    Units units = plan.units();
    List<String> lines = new ArrayList<>();
    DoubleSummaryStatistics inverts = new DoubleSummaryStatistics();
    for (Pipe pipe : pipesAt(manhole)) {
      boolean arrives = pipe.getTo() == manhole;
      double invert =
          plan.designed(pipe, arrives ? PipeDesign::getInvertDown : PipeDesign::getInvertUp);
      boolean opening = plan.runs().of(pipe) != stretch.run() && Double.isFinite(invert);
      boolean drop = arrives && plan.quantities().hasDropStructure(pipe);
      if (opening) {
        double radius = plan.diameter(pipe) / 2;
        page.shape(
            Pen.PIPE_WALL,
            PIPE_FILL,
            Page.oval(
                at(station.chainage(), invert + radius),
                HALF_SHAFT - 1,
                radius * vertical.unitsPerMetre()));
        lines.add(
            "%s %s: %s at %s"
                .formatted(
                    plan.runs().of(pipe).name(),
                    arrives ? "in" : "out",
                    units.diameter().brief(2 * radius),
                    units.level().figure(invert)));
      }
      if (drop) {
        lines.add(
            pipe.getId()
                + " has a drop structure, "
                + units.length().format(invert - plan.invertOut(manhole)));
      }
      if (opening || drop) {
        inverts.accept(invert);
      }
    }
    if (!lines.isEmpty()) {
      // Where manholes crowd, a note may have to stand nearer to another than to its own.
      lines.add(0, "At " + page.typeface().fit(manhole.getId(), Type.FAINT, WIDEST_NAME) + ":");
      note(
          at(station.chainage(), inverts.getMax()), new Label(page, Type.FAINT, Type.FAINT, lines));
    }
  }

  private List<Pipe> pipesAt(Manhole manhole) {
    return Stream.concat(
            plan.network().arriving(manhole).stream(), plan.network().leaving(manhole).stream())
        .toList();
  }

  private void note(Coordinate anchor, Label label) {
    notes.add(
        () ->
            unlabelled +=
                !Double.isFinite(anchor.y)
                        || labeller.apart(anchor, label)
                        || labeller.afar(anchor, label)
                    ? 0
                    : 1);
  }

  private Coordinate at(double chainage, double level) {
    return Page.at(
        panel.x(chainage),
        panel.plot().centre().y - (level - middleLevel) * vertical.unitsPerMetre());
  }
}
