package org.thalweg.model.io;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.thalweg.model.Alternative;
import org.thalweg.model.HeightGrid;
import org.thalweg.model.Identified;
import org.thalweg.model.LoadKind;
import org.thalweg.model.LoadLayer;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.Obstacle;
import org.thalweg.model.Pipe;
import org.thalweg.model.Road;
import org.thalweg.model.Site;
import org.thalweg.model.StreetDrawing;
import org.thalweg.model.TinSurface;
import org.thalweg.model.Utility;

/**
 * What every reader of a site may take for granted. A site that lacks it is neither opened nor
 * saved. Broken engineering rules are no concern here.
 */
final class SiteIntegrity {
  private SiteIntegrity() {}

  static Optional<String> firstFault(Site site) {
    Set<String> fragments = new HashSet<>();
    Optional<String> fault = faultOf(site);
    for (Iterator<EObject> all = site.eAllContents(); fault.isEmpty() && all.hasNext(); ) {
      EObject object = all.next();
      fault = faultOf(object);
      if (object instanceof Identified named && !fragments.add(SewerResource.fragment(named))) {
        fault = Optional.of("the id " + named.getId() + " is used twice");
      }
    }
    return fault;
  }

  private static Optional<String> faultOf(EObject object) {
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      Object value = object.eGet(feature);
      if (value == null && feature.isRequired()) {
        return Optional.of(name(object) + " has no '" + feature.getName() + "'");
      }
      if (value instanceof Double number && !Double.isFinite(number)) {
        return Optional.of("'" + feature.getName() + "' of " + name(object) + " is not a number");
      }
    }
    for (EObject target : object.eCrossReferences()) {
      if (target.eIsProxy() || scope(target) != scope(object)) {
        return Optional.of(
            name(object) + " refers to " + name(target) + ", which is not in its plan");
      }
    }
    return shapeFault(object).or(() -> loadFault(object)).or(() -> widthFault(object));
  }

  private static boolean hasItsCorners(TinSurface surface) {
    int points = surface.getPoints().getNumPoints();
    return surface.getCorners().length % 3 == 0
        && IntStream.of(surface.getCorners()).allMatch(corner -> corner >= 0 && corner < points);
  }

  private static Optional<String> shapeFault(EObject object) {
    if (object instanceof HeightGrid grid
        && (grid.getCellSize() <= 0
            || grid.getRows() <= 0
            || (long) grid.getColumns() * grid.getRows() != grid.getHeights().length)) {
      return Optional.of("the height grid does not match its stated size");
    }
    if (object instanceof Obstacle obstacle) {
      return obstacleFault(obstacle);
    }
    if (object instanceof TinSurface surface && !hasItsCorners(surface)) {
      return Optional.of("a triangle of the terrain lacks a corner");
    }
    if (object instanceof Neighborhood found && !(found.getCorridor() instanceof Polygonal)) {
      return Optional.of("the corridor is not a polygon");
    }
    if (object instanceof Pipe pipe && Math.abs(pipe.getBulge()) > 1) {
      return Optional.of(name(pipe) + " bends by more than a half circle");
    }
    if (object instanceof Road road
        && !(road.getCentreline() instanceof LineString line && !line.isEmpty())) {
      return Optional.of("the centreline of " + name(road) + " is not a line");
    }
    return Optional.empty();
  }

  private static Optional<String> obstacleFault(Obstacle obstacle) {
    Geometry shape = obstacle.getGeometry();
    if (!(obstacle instanceof Utility utility)) {
      return shape instanceof Polygon && !shape.isEmpty()
          ? Optional.empty()
          : Optional.of(name(obstacle) + " is not a polygon");
    }
    if (!(shape instanceof LineString) || shape.getLength() == 0) {
      return Optional.of(name(obstacle) + " is not a line");
    }
    return Stream.of(utility.getDiameter(), utility.getCover())
            .anyMatch(size -> size != null && size < 0)
        ? Optional.of(name(obstacle) + " has a negative size or cover")
        : Optional.empty();
  }

  private static Optional<String> loadFault(EObject object) {
    return object instanceof LoadLayer layer && !isSound(layer)
        ? Optional.of("the places and amounts of a load layer do not match")
        : Optional.empty();
  }

  private static boolean isSound(LoadLayer layer) {
    boolean runoff = layer.getKind() == LoadKind.RUNOFF;
    Geometry places = layer.getPlaces();
    return places.getNumGeometries() == layer.getAmounts().length
        && Arrays.stream(layer.getAmounts())
            .allMatch(amount -> amount >= 0 && amount <= (runoff ? 1 : Double.MAX_VALUE))
        && IntStream.range(0, places.getNumGeometries())
            .mapToObj(places::getGeometryN)
            .allMatch(place -> !place.isEmpty() && place.getDimension() == (runoff ? 2 : 0));
  }

  private static Optional<String> widthFault(EObject object) {
    if (!(object instanceof StreetDrawing drawing)) {
      return Optional.empty();
    }
    int widths = drawing.getLineWidths().size();
    return widths == 0 || widths == drawing.getGeometry().getNumGeometries()
        ? Optional.empty()
        : Optional.of("the street drawing has not one width for each line");
  }

  /** The alternative that holds the object, or else its root. */
  private static EObject scope(EObject object) {
    for (EObject owner = object.eContainer(); owner != null; owner = owner.eContainer()) {
      if (owner instanceof Alternative) {
        return owner;
      }
    }
    return EcoreUtil.getRootContainer(object);
  }

  private static String name(EObject object) {
    String kind = object.eClass().getName();
    return object instanceof Identified named && named.getId() != null
        ? kind + " " + named.getId()
        : "a " + kind;
  }
}
