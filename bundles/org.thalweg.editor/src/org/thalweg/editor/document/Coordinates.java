package org.thalweg.editor.document;

import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.engineering.units.Unit;
import org.thalweg.model.Manhole;

/** The coordinates that users read and type, whatever the plan's units. */
public final class Coordinates {
  /** Those of the site's metric plane. */
  public static final Coordinates PLANE = new Coordinates("m", same -> same, same -> same);

  private final Unit unit;
  private final UnaryOperator<Coordinate> toOwn;
  private final UnaryOperator<Coordinate> toPlane;

  public Coordinates(
      String symbol, UnaryOperator<Coordinate> toOwn, UnaryOperator<Coordinate> toPlane) {
    unit = Unit.labelled(symbol, 3);
    this.toOwn = toOwn;
    this.toPlane = toPlane;
  }

  /** The unit of figures that are already the site's own. */
  public Unit unit() {
    return unit;
  }

  public Coordinate of(Manhole manhole) {
    return toOwn(new Coordinate(manhole.getX(), manhole.getY()));
  }

  public Coordinate toOwn(Coordinate inPlane) {
    return toOwn.apply(inPlane);
  }

  public Coordinate toPlane(Coordinate inOwn) {
    return toPlane.apply(inOwn);
  }
}
