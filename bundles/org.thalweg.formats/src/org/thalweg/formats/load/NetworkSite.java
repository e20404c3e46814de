package org.thalweg.formats.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.thalweg.formats.text.Numbers;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.Layout;
import org.thalweg.model.Pipe;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.Site;
import org.thalweg.model.SpotHeights;
import org.thalweg.model.StreetDrawing;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Network;
import org.thalweg.survey.Survey;

/** The site of a network that comes without one: a street along each pipe, sloping rim to rim. */
final class NetworkSite {
  /** In metres: near enough that the triangles of the ground follow each pipe. */
  private static final double SPOT_STEP = 10;

  /** In metres. */
  private static final double LONGEST_PIPE = 20_000;

  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private NetworkSite() {}

  static Site around(Layout layout, Source source, IProgressMonitor monitor) throws InputException {
    for (Pipe pipe : layout.getPipes()) {
      if (Network.length(pipe) > LONGEST_PIPE) {
        throw source.fault(
            "pipe %s is %s long. Correct the coordinates of its ends, or give the right unit."
                .formatted(pipe.getId(), Numbers.distance(Network.length(pipe))));
      }
    }
    StreetDrawing drawing = SewerFactory.eINSTANCE.createStreetDrawing();
    drawing.setSource(source.fileName());
    drawing.setKind(DrawingKind.CENTRELINES);
    drawing.setRoadWidth(SiteReader.USUAL_ROAD_WIDTH);
    drawing.setGeometry(
        GEOMETRY.createMultiLineString(
            layout.getPipes().stream().map(Network::line).toArray(LineString[]::new)));
    Site site = SewerFactory.eINSTANCE.createSite();
    site.setName(name(source));
    site.setDrawing(drawing);
    site.setNeighborhood(Survey.of(drawing, List.of(), monitor));
    SpotHeights terrain = SewerFactory.eINSTANCE.createSpotHeights();
    terrain.setSource(source.fileName());
    terrain.setPoints(
        GEOMETRY.createMultiPointFromCoords(spots(layout).toArray(Coordinate[]::new)));
    site.setTerrain(terrain);
    return site;
  }

  /** A table called "pipes" says less than the folder that holds it. */
  private static String name(Source source) {
    Path file = source.file().toAbsolutePath().normalize();
    return source.stem().matches("(?i)pipes|manholes|nodes|structures") && file.getNameCount() > 1
        ? file.getName(file.getNameCount() - 2).toString()
        : source.stem();
  }

  private static List<Coordinate> spots(Layout layout) {
    List<Coordinate> spots = new ArrayList<>();
    layout
        .getManholes()
        .forEach(at -> spots.add(new Coordinate(at.getX(), at.getY(), at.getGround())));
    for (Pipe pipe : layout.getPipes()) {
      Arc course = Arc.of(pipe);
      double ground = pipe.getFrom().getGround();
      int steps = (int) Math.ceil(course.length() / SPOT_STEP);
      for (int step = 1; step < steps; step++) {
        double share = (double) step / steps;
        Coordinate spot = course.pointAt(share);
        spot.setZ(ground + share * (pipe.getTo().getGround() - ground));
        spots.add(spot);
      }
    }
    return spots;
  }
}
