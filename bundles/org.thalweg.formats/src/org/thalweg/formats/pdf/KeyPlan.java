package org.thalweg.formats.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.engineering.section.LongSection.Reach;
import org.thalweg.formats.labels.Box;
import org.thalweg.formats.labels.Ink;
import org.thalweg.formats.labels.Labeller;
import org.thalweg.formats.schedule.CheckedPlan;
import org.thalweg.formats.svg.PipeSizes;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Network;

/**
 * The sheets that show where the others lie. The first has the whole site. Where that is too small
 * to read, enlarged parts follow it.
 */
final class KeyPlan {
  private static final double MARGIN = 50;

  /** On the drawing: the least length of a typical pipe at which sheet numbers still find room. */
  private static final double LEGIBLE_PIPE = 22;

  /** The same, at which the names of manholes do not crowd the sheet numbers. */
  private static final double NAMED_PIPE = 65;

  private static final double ENLARGED_PIPE = 45;
  private static final double MANHOLE = 1.8;
  private static final double SHORTEST_TYPICAL_METRES = 40;
  private static final int COLOURS = 8;
  private static final Pen PART = Pen.of(Pen.BLACK, 0.9).dashed(10, 4);

  private final CheckedPlan plan;
  private final Scenery scenery;
  private final double typical;
  private final List<View> views = new ArrayList<>();

  KeyPlan(CheckedPlan plan, Scenery scenery, Paper paper) {
    this.plan = plan;
    this.scenery = scenery;
    Envelope window = paper.drawing();
    Envelope extent = scenery.extent();
    double filling =
        Math.min(
            (window.getWidth() - 2 * MARGIN) / extent.getWidth(),
            (window.getHeight() - 2 * MARGIN) / extent.getHeight());
    Scale whole = Scale.atMost(filling, paper, plan.units());
    views.add(new View(window, extent.centre(), 0, whole));
    double[] lengths =
        plan.layout().getPipes().stream().mapToDouble(Network::length).sorted().toArray();
    typical =
        lengths.length == 0
            ? Double.POSITIVE_INFINITY
            : Math.max(SHORTEST_TYPICAL_METRES, lengths[lengths.length / 2]);
    if (typical * whole.unitsPerMetre() < LEGIBLE_PIPE) {
      addParts(window, Scale.atMost(ENLARGED_PIPE / typical, paper, plan.units()));
    }
  }

  /** One for each sheet. */
  List<View> views() {
    return views;
  }

  void draw(Page page, View view, SheetPlan sheets) {
    Labeller<Label> labeller = Label.labeller(page, view.window());
    boolean outline = view == views.get(0) && views.size() > 1;
    List<Manhole> seen = scenery.manholesIn(view);
    List<Manhole> structures =
        seen.stream()
            .filter(manhole -> Marks.radius(manhole, plan.network()) == Marks.STRUCTURE)
            .toList();
    page.within(
        view.window(),
        () -> {
          scenery.draw(page, view, labeller);
          sheets
              .panels()
              .forEach(
                  panel ->
                      drawPipes(
                          page,
                          view,
                          panel,
                          outline ? Pen.PIPE_WALL : Pen.of(colour(panel), 2.2),
                          labeller.solid()));
          for (Manhole manhole : outline ? structures : seen) {
            labeller
                .solid()
                .cover(
                    Marks.of(page, manhole, plan.network(), view.at(manhole), Pen.RULE, MANHOLE));
          }
          views.stream()
              .skip(1)
              .filter(part -> outline)
              .forEach(part -> page.outline(PART, Page.corners(frame(view, part))));
        });
    scenery.drawNorth(page, view, labeller.solid());
    for (int part = 1; outline && part < views.size(); part++) {
      Coordinate middle = frame(view, views.get(part)).intersection(view.window()).centre();
      Label label = Label.of(page, Type.TITLE, "Sheet " + (part + 1));
      if (!labeller.beside(middle, 0, label)) {
        Box box = new Box(middle, label.width(), label.height(), 0);
        label.draw(box);
        labeller.solid().cover(box);
      }
    }
    structures.stream()
        .filter(manhole -> !outline || manhole.getKind() == ManholeKind.OUTFALL)
        .forEach(
            manhole ->
                labeller.beside(
                    view.at(manhole),
                    Marks.STRUCTURE,
                    Label.of(page, Type.PLAIN, manhole.getId())));
    if (!outline) {
      sheets.panels().forEach(panel -> tag(page, view, panel, labeller));
    }
    if (typical * view.scale().unitsPerMetre() >= NAMED_PIPE) {
      // Last, so that a name never takes the room of a sheet number.
      seen.stream()
          .filter(manhole -> !structures.contains(manhole))
          .forEach(
              manhole ->
                  labeller.apart(view.at(manhole), Label.of(page, Type.CAPTION, manhole.getId())));
    }
    scenery.labelContours(page, view, labeller);
    drawLegend(page, view, outline);
  }

  private void addParts(Envelope window, Scale scale) {
    Envelope extent = scenery.extent();
    double width = (window.getWidth() - MARGIN) / scale.unitsPerMetre();
    double height = (window.getHeight() - MARGIN) / scale.unitsPerMetre();
    double west = extent.centre().x - width * (Math.floor(extent.getWidth() / width) + 1) / 2;
    double north = extent.centre().y + height * (Math.floor(extent.getHeight() / height) + 1) / 2;
    plan.layout().getManholes().stream()
        .map(
            manhole ->
                new Coordinate(
                    west + width * (Math.floor((manhole.getX() - west) / width) + 0.5),
                    north - height * (Math.floor((north - manhole.getY()) / height) + 0.5)))
        .distinct()
        .sorted(
            Comparator.<Coordinate>comparingDouble(centre -> -centre.y)
                .thenComparingDouble(centre -> centre.x))
        .forEach(centre -> views.add(new View(window, centre, 0, scale)));
  }

  /** Where a part lies on the whole, less the margin that it shares with its neighbours. */
  private static Envelope frame(View whole, View part) {
    double shrink = whole.scale().unitsPerMetre() / part.scale().unitsPerMetre();
    Envelope frame = new Envelope(whole.at(part.centre()));
    frame.expandBy(
        shrink * (part.window().getWidth() - MARGIN) / 2,
        shrink * (part.window().getHeight() - MARGIN) / 2);
    return frame;
  }

  private void drawPipes(Page page, View view, Panel panel, Pen pen, Ink ink) {
    for (Reach reach : panel.stretch().reaches()) {
      Arc course = panel.stretch().course(reach);
      Scenery.draw(page, view, course.line(), pen.forPipe(reach.pipe(), plan.network()), ink);
      Coordinate middle = view.at(course.pointAt(0.5));
      if (view.shows(middle) && course.length() * view.scale().unitsPerMetre() > 2 * LEGIBLE_PIPE) {
        ink.cover(Marks.flow(page, middle, -course.headingAt(0.5), Pen.of(pen.colour(), 1.2)));
      }
    }
  }

  /**
   * Puts a stretch's sheet number by the longest of its pipes that has room. It stays upright, or 6
   * would read as 9.
   */
  private static void tag(Page page, View view, Panel panel, Labeller<Label> labeller) {
    Label label =
        Label.of(page, Type.NAME.coloured(colour(panel)), Integer.toString(panel.sheet()));
    List<Arc> courses =
        panel.stretch().reaches().stream()
            .map(panel.stretch()::course)
            .filter(course -> view.shows(view.at(course.pointAt(0.5))))
            .sorted(Comparator.comparingDouble(course -> -course.length()))
            .toList();
    List<Coordinate> anchors =
        courses.stream()
            .flatMap(
                course -> Stream.of(view.at(course.pointAt(0.35)), view.at(course.pointAt(0.65))))
            .toList();
    if (!anchors.isEmpty()
        && anchors.stream().noneMatch(anchor -> labeller.beside(anchor, 1, label))) {
      labeller.afar(anchors.get(0), label);
    }
  }

  private static int colour(Panel panel) {
    return Integer.decode(PipeSizes.colourOfRank(panel.sheet() % COLOURS));
  }

  private void drawLegend(Page page, View view, boolean outline) {
    Paper paper = view.scale().paper();
    page.outline(Pen.BORDER, Page.corners(view.window()));
    Legend legend = new Legend(page, paper, paper.body().getMinY());
    legend.heading("Legend");
    legend.line("Sewer", Pen.SEWER);
    legend.planSymbols(plan, scenery.showsContours(view.scale()));
    legend.note(
        outline
            ? "Each dashed frame is enlarged on the sheet that it names."
            : "The number beside a sewer, in its colour, is the sheet that has its plan and profile. Arrows follow the flow.");
    legend.note("The design basis, the findings and an index of the runs are on the last sheets.");
  }
}
