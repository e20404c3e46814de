package org.thalweg.engineering.pipes;

import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.engineering.section.CoverStations;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Ground;

/**
 * The least cover over a pipe where the ground dips below the line between its manholes. Anywhere
 * else, the cover at its ends says all.
 *
 * @param along the distance from the upstream manhole
 */
public record ThinnestCover(double cover, double along, Coordinate place) {
  private static final double DIP = 1e-4;

  /** Empty if the ground nowhere dips. Places that the terrain does not reach are passed over. */
  public static Optional<ThinnestCover> of(Pipe pipe, LaidPipe laid, Ground ground) {
    Arc course = Arc.of(pipe);
    int steps = CoverStations.steps(laid.length());
    ThinnestCover thinnest = null;
    for (int step = 1; step < steps; step++) {
      double share = (double) step / steps;
      Coordinate place = course.pointAt(share);
      double level = ground.levelAt(place.x, place.y);
      double straight = (1 - share) * laid.groundUp() + share * laid.groundDown();
      double cover = level - (laid.invertUp() - share * laid.fall()) - laid.diameter();
      if (level < straight - DIP && (thinnest == null || cover < thinnest.cover)) {
        thinnest = new ThinnestCover(cover, share * laid.length(), place);
      }
    }
    return thinnest == null ? Optional.empty() : Optional.of(thinnest);
  }
}
