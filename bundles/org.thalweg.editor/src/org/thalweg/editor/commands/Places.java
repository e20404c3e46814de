package org.thalweg.editor.commands;

import java.util.Collection;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.model.Cut;
import org.thalweg.model.Intersection;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.Repair;
import org.thalweg.model.Road;
import org.thalweg.model.UnservedStreet;
import org.thalweg.model.query.Network;

/** Where the parts of a layout lie. */
public final class Places {
  private Places() {}

  public static Coordinate of(Manhole manhole) {
    return new Coordinate(manhole.getX(), manhole.getY());
  }

  /** Straight from the upstream end to the downstream end. {@link Arc} follows a curved pipe. */
  public static LineSegment of(Pipe pipe) {
    return new LineSegment(of(pipe.getFrom()), of(pipe.getTo()));
  }

  /** From the manhole across the gap to the head. */
  public static LineSegment of(Cut cut) {
    return new LineSegment(of(cut.getAcross()), of(cut.getHead()));
  }

  /** The box round some objects. Those that have no place add nothing to it. */
  public static Envelope around(Collection<? extends EObject> objects) {
    Envelope box = new Envelope();
    for (EObject object : objects) {
      if (object instanceof Manhole manhole) {
        box.expandToInclude(of(manhole));
      } else if (object instanceof Pipe pipe) {
        box.expandToInclude(Network.line(pipe).getEnvelopeInternal());
      } else if (object instanceof Cut cut) {
        box.expandToInclude(around(List.of(cut.getHead(), cut.getAcross())));
      } else if (object instanceof Intersection intersection) {
        box.expandToInclude(intersection.getX(), intersection.getY());
      } else if (object instanceof Road road) {
        box.expandToInclude(road.getCentreline().getEnvelopeInternal());
      } else if (object instanceof Repair repair) {
        box.expandToInclude(repair.getGeometry().getEnvelopeInternal());
      } else if (object instanceof UnservedStreet street) {
        box.expandToInclude(street.getCentreline().getEnvelopeInternal());
      }
    }
    return box;
  }
}
