package org.thalweg.engineering.loads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.thalweg.engineering.Frontage;
import org.thalweg.engineering.Load;
import org.thalweg.engineering.Loads;
import org.thalweg.engineering.SewerSystem;
import org.thalweg.model.LoadKind;
import org.thalweg.model.LoadLayer;
import org.thalweg.model.Site;

/** A load model, and what a site holds for its system, apart from the EMF model. Immutable. */
public final class SiteLoads {
  private final Loads model;
  private final List<LoadPoint> points = new ArrayList<>();
  private final List<LandCover.Zone> zones = new ArrayList<>();

  /**
   * How the loads fall on some lines.
   *
   * @param intakes one for each line
   * @param farOff what is out of reach of them all: buildings, which are left out, and point loads,
   *     which go to the nearest all the same
   */
  public record Sharing(List<Intake> intakes, List<LoadPoint> farOff) {}

  private SiteLoads(Loads model) {
    this.model = model;
  }

  /** For a layout that has no site. */
  public static SiteLoads of(Loads model) {
    return new SiteLoads(model);
  }

  public static SiteLoads of(Site site, Loads model) {
    SiteLoads loads = new SiteLoads(model);
    loads.zones.add(new LandCover.Zone(site.getNeighborhood().getCorridor(), LandCover.ROAD));
    layers(site, model.system()).forEach(loads::add);
    return loads;
  }

  /** The layers of a site that load one system. */
  public static List<LoadLayer> layers(Site site, SewerSystem system) {
    return site.getLoads().stream().filter(layer -> systemOf(layer.getKind()) == system).toList();
  }

  public static SewerSystem systemOf(LoadKind kind) {
    return kind == LoadKind.STORM_INFLOW || kind == LoadKind.RUNOFF
        ? SewerSystem.STORM
        : SewerSystem.SANITARY;
  }

  public Loads model() {
    return model;
  }

  public boolean hasBuildings() {
    return points.stream().anyMatch(LoadPoint::isBuilding);
  }

  /** Gives each building, point load and piece of land to the nearest of some lines. */
  public Sharing shareAmong(List<LineString> lines) {
    List<Piece> pieces = Piece.of(lines);
    Load[] buildings = new Load[lines.size()];
    Arrays.fill(buildings, Load.NONE);
    double[] inflows = new double[lines.size()];
    List<LoadPoint> farOff = points.isEmpty() ? List.of() : connect(pieces, buildings, inflows);
    Catchments catchments = new Catchments(lines.size(), pieces, model.catchmentWidth(), zones);
    boolean built = hasBuildings();
    List<Intake> intakes = new ArrayList<>();
    for (int line = 0; line < lines.size(); line++) {
      Frontage frontage = catchments.addTo(bare(lines.get(line)), line);
      intakes.add(
          new Intake(built ? frontage.withBuildings(buildings[line]) : frontage, inflows[line]));
    }
    return new Sharing(intakes, farOff);
  }

  /** Returns the points that are out of reach. */
  private List<LoadPoint> connect(List<Piece> pieces, Load[] buildings, double[] inflows) {
    NearestLine nearest = new NearestLine(pieces);
    List<LoadPoint> farOff = new ArrayList<>();
    for (LoadPoint point : points) {
      OptionalInt line = nearest.within(point.at(), model.connectionReach());
      if (line.isEmpty() && point.amount() > 0) {
        farOff.add(point);
      }
      if (point.isBuilding()) {
        line.ifPresent(found -> buildings[found] = buildings[found].plus(point.load()));
      } else {
        nearest.anywhere(point.at()).ifPresent(found -> inflows[found] += point.amount());
      }
    }
    return farOff;
  }

  private static Frontage bare(LineString line) {
    double length = line.getLength();
    if (!(length > 0 && Double.isFinite(length))) {
      return Frontage.of(length);
    }
    Coordinate middle = new LengthIndexedLine(line).extractPoint(length / 2);
    return Frontage.of(length).at(middle.x, middle.y);
  }

  private void add(LoadLayer layer) {
    if (layer.getKind() == LoadKind.RUNOFF) {
      double[] coefficients = layer.getAmounts();
      for (int zone = 0; zone < coefficients.length; zone++) {
        zones.add(new LandCover.Zone(layer.getPlaces().getGeometryN(zone), coefficients[zone]));
      }
    } else {
      points.addAll(LoadPoint.of(layer));
    }
  }
}
