package org.thalweg.planning.streets;

import java.util.Optional;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.planning.Point;

/**
 * A node of the street network: an intersection, or a manhole that must stay where it is.
 *
 * @param radius the room about the centre
 * @param pin the outfall or locked manhole that stands here
 * @param fixed whether its manhole must stand at the centre
 */
public record Junction(Point centre, double radius, Optional<Manhole> pin, boolean fixed) {
  static Junction free(Point centre, double radius) {
    return new Junction(centre, radius, Optional.empty(), false);
  }

  static Junction fixedAt(Point centre) {
    return new Junction(centre, 0, Optional.empty(), true);
  }

  static Junction pinnedBy(Manhole pin) {
    return new Junction(new Point(pin.getX(), pin.getY()), 0, Optional.of(pin), true);
  }

  public boolean isOutfall() {
    return pin.filter(manhole -> manhole.getKind() == ManholeKind.OUTFALL).isPresent();
  }
}
