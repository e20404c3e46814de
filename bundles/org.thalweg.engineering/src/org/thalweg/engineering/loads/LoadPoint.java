package org.thalweg.engineering.loads;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.engineering.Load;
import org.thalweg.model.LoadKind;
import org.thalweg.model.LoadLayer;

/** A building or a point load, with what its layer says it holds. */
public record LoadPoint(Coordinate at, LoadKind kind, double amount) {
  /** The points of a layer that is not of land uses. */
  public static List<LoadPoint> of(LoadLayer layer) {
    List<LoadPoint> points = new ArrayList<>();
    double[] amounts = layer.getAmounts();
    for (int place = 0; place < amounts.length; place++) {
      Coordinate at = layer.getPlaces().getGeometryN(place).getCoordinate();
      points.add(new LoadPoint(at, layer.getKind(), amounts[place]));
    }
    return points;
  }

  /** Whether a layer of this kind holds buildings or parcels. */
  public static boolean isBuilding(LoadKind kind) {
    return kind == LoadKind.PEOPLE || kind == LoadKind.DWELLINGS || kind == LoadKind.SEWAGE;
  }

  public boolean isBuilding() {
    return isBuilding(kind);
  }

  public Load load() {
    return switch (kind) {
      case PEOPLE -> Load.NONE.withPeople(amount);
      case DWELLINGS -> Load.NONE.withDwellings(amount);
      case SEWAGE -> Load.NONE.withSewage(amount);
      default -> Load.NONE.withSteadyFlow(amount);
    };
  }
}
