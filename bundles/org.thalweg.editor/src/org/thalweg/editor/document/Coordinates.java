package org.thalweg.editor.document;

import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.engineering.units.Unit;
import org.thalweg.formats.SiteFrame;
import org.thalweg.model.Manhole;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;

/**
 * The coordinates that users read and type: those of the site's drawing, whatever the plan's units.
 * A site in degrees, or in a system that is not known here, shows those of its plane.
 */
public final class Coordinates {
  private final Optional<SiteFrame> frame;

  Coordinates(Site site) {
    frame = frameOf(site);
  }

  /** The unit of figures that are already the site's own. */
  public Unit unit() {
    return Unit.labelled(frame.map(own -> own.unit().symbol()).orElse("m"), 3);
  }

  public Coordinate of(Manhole manhole) {
    return toOwn(new Coordinate(manhole.getX(), manhole.getY()));
  }

  public Coordinate toOwn(Coordinate inPlane) {
    return frame.map(own -> own.toOwn(inPlane)).orElse(inPlane);
  }

  public Coordinate toPlane(Coordinate inOwn) {
    return frame.map(own -> own.toPlane(inOwn)).orElse(inOwn);
  }

  private static Optional<SiteFrame> frameOf(Site site) {
    try {
      return Optional.of(SiteFrame.of(site).planar()).filter(frame -> !frame.isPlane());
    } catch (InputException unknown) {
      return Optional.empty();
    }
  }
}
