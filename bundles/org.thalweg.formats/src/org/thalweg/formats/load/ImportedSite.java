package org.thalweg.formats.load;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.Road;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.Site;
import org.thalweg.model.StreetDrawing;
import org.thalweg.model.Terrain;
import org.thalweg.model.io.InputException;

/**
 * The files of a site, read into one metric plane and ready for the survey.
 *
 * @param name from the name of the street file
 * @param warnings what was assumed or left out, each naming its file
 * @param frame the street file's own coordinates
 */
public record ImportedSite(
    String name, StreetDrawing drawing, Terrain terrain, List<String> warnings, InputFrame frame) {
  public ImportedSite {
    warnings = List.copyOf(warnings);
  }

  /** The projection of the plane, such as EPSG:32619; empty for local coordinates. */
  public Optional<String> crs() {
    return frame.planeCrs();
  }

  /**
   * Converts a point that the user gave in the street file's own coordinates to the plane.
   *
   * @param what its part, such as "outfall", for the message
   * @throws InputException if it is far from every street
   */
  public Coordinate locate(String what, double x, double y) throws InputException {
    return frame.locate(what, new Coordinate(x, y), drawing.getGeometry());
  }

  /**
   * Checks the same against the roads that the survey found, which may be fewer than were drawn.
   */
  public void requireNearRoads(String what, double x, double y, Neighborhood neighborhood)
      throws InputException {
    List<Geometry> roads = neighborhood.getRoads().stream().map(Road::getCentreline).toList();
    frame.locate(
        what, new Coordinate(x, y), drawing.getGeometry().getFactory().buildGeometry(roads));
  }

  /** A site without alternatives. The drawing and the terrain move into it. */
  public Site toSite(Neighborhood neighborhood) {
    Site site = SewerFactory.eINSTANCE.createSite();
    site.setName(name);
    frame.plane().describe(site);
    site.setDrawing(drawing);
    site.setTerrain(terrain);
    site.setNeighborhood(neighborhood);
    return site;
  }
}
