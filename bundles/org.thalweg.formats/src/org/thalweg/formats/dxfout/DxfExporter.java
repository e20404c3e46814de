package org.thalweg.formats.dxfout;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.ExportRequest;
import org.thalweg.formats.Exporter;
import org.thalweg.formats.SiteFrame;
import org.thalweg.formats.labels.Captions;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Obstacle;
import org.thalweg.model.Site;
import org.thalweg.model.UnservedStreet;
import org.thalweg.model.Utility;
import org.thalweg.model.io.AtomicFile;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Network;
import org.thalweg.model.query.Systems;

/** Writes a plan as a drawing that overlays the one that its streets came from. */
public final class DxfExporter implements Exporter {
  private static final String SCALE = "scale";
  private static final double SI_SCALE = 1000;

  /** One inch to 100 feet. */
  private static final double US_SCALE = 1200;

  /** The room for labels around the plan, in millimetres. */
  private static final double MARGIN = 50;

  private static final double NOTE_HEIGHT = 3;

  @Override
  public List<Path> export(ExportRequest request) throws IOException, InputException {
    Site site = request.site();
    SiteFrame frame = SiteFrame.of(site).planar();
    Units units = RuleSets.unitsOf(request.alternative());
    double usual = units == Units.SI ? SI_SCALE : US_SCALE;
    double scale = request.settings().isSet(SCALE) ? request.settings().number(SCALE) : usual;
    double millimetre = scale / 1000 / frame.unit().metres();
    List<Sewer> sewers = new ArrayList<>();
    List<Alternative> systems = new ArrayList<>(List.of(request.alternative()));
    systems.addAll(Systems.others(site, request.alternative()));
    for (Alternative system : systems) {
      Layer.Group layers = sewers.isEmpty() ? Layer.Group.OWN : Layer.Group.OTHER;
      sewers.add(
          new Sewer(
              system.getLayout(),
              new Captions(Network.of(system), units),
              layers,
              frame,
              millimetre));
    }
    Envelope extent = extent(site, systems, frame);
    extent.expandBy(MARGIN * millimetre);

    Drawing drawing = new Drawing();
    Entities pen = drawing.modelSpace();
    Lettering lettering = new Lettering(pen, extent, millimetre);
    drawSite(request, frame, pen, lettering);
    sewers.forEach(sewer -> sewer.draw(pen, lettering));
    int unlabelled = sewers.stream().mapToInt(sewer -> sewer.label(lettering)).sum();
    if (unlabelled > 0) {
      request.warn(
          "There is no room for %s at 1:%s. A larger scale, such as 1:%s, has more."
              .formatted(
                  Words.count(unlabelled, "label"),
                  Numbers.brief(scale, 0),
                  Numbers.brief(scale / 2, 0)));
    }
    Coordinate start = new Coordinate(extent.getMinX() + MARGIN * millimetre, extent.getMinY());
    for (String note : notes(request, frame, sewers.get(0).captions(), scale)) {
      start.y -= 2 * NOTE_HEIGHT * millimetre;
      pen.text(Layer.NOTES, start, NOTE_HEIGHT * millimetre, note);
    }
    extent.expandToInclude(start);
    AtomicFile.write(request.target(), out -> drawing.write(out, frame.unit(), extent, millimetre));
    return files(request);
  }

  private static Envelope extent(Site site, List<Alternative> systems, SiteFrame frame) {
    Envelope extent = frame.toOwn(site.getNeighborhood().getCorridor()).getEnvelopeInternal();
    systems.stream()
        .flatMap(system -> system.getLayout().getManholes().stream())
        .forEach(manhole -> extent.expandToInclude(frame.toOwn(manhole.getX(), manhole.getY())));
    if (extent.isNull()) {
      extent.expandToInclude(0, 0);
    }
    return extent;
  }

  private static void drawSite(
      ExportRequest request, SiteFrame frame, Entities pen, Lettering lettering) {
    Site site = request.site();
    outline(frame.toOwn(site.getNeighborhood().getCorridor()), Layer.ROADS, pen, lettering::avoid);
    for (Obstacle obstacle : site.getObstacles()) {
      outline(
          frame.toOwn(obstacle.getGeometry()),
          obstacle instanceof Utility ? Layer.UTILITIES : Layer.NO_DIG,
          pen,
          lettering::avoid);
    }
    for (UnservedStreet street : request.alternative().getLayout().getUnserved()) {
      outline(frame.toOwn(street.getCentreline()), Layer.UNSERVED, pen, lettering::avoid);
    }
  }

  private static void outline(
      Geometry shape, Layer layer, Entities pen, Consumer<Coordinate[]> drawn) {
    List<LineString> lines = new ArrayList<>();
    LinearComponentExtracter.getLines(shape, lines, true);
    for (LineString line : lines) {
      if (!line.isEmpty()) {
        pen.polyline(layer, line.getCoordinates());
        drawn.accept(line.getCoordinates());
      }
    }
  }

  private static List<String> notes(
      ExportRequest request, SiteFrame frame, Captions captions, double scale)
      throws InputException {
    Alternative plan = request.alternative();
    List<String> notes = new ArrayList<>();
    notes.add(
        (request.site().getName().isBlank() ? "Sewer plan" : request.site().getName())
            + (plan.getName().isBlank() ? "" : ": " + plan.getName()));
    Design design = plan.getDesign();
    if (design == null || design.isStale()) {
      notes.add(
          design == null
              ? "Layout only: not yet designed."
              : "The layout has changed since it was designed.");
    }
    notes.add(captions.key());
    notes.add(
        "Rules: "
            + plan.getRules()
            + ". Lettered for plotting at 1:"
            + Numbers.brief(scale, 0)
            + ".");
    String system = frame.crs().orElse("the drawing's own");
    notes.add("Coordinates: " + system + ", in " + frame.unit().plural() + ".");
    if (SiteFrame.of(request.site()).isGeographic()) {
      String projected =
          "The site is in degrees, which CAD cannot draw to scale, so the drawing is in "
              + system
              + ".";
      notes.add(projected);
      request.warn(projected);
    }
    return notes;
  }
}
