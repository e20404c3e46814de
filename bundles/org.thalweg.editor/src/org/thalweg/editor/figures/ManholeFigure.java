package org.thalweg.editor.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.editor.commands.Places;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;

/**
 * A manhole (a ring; solid if built), an outfall (a ringed triangle) or a lift station (a square).
 */
public final class ManholeFigure extends PartFigure {
  private static final int LARGE = 7;
  private static final int FAR_LIFT_STATION = 3;

  /** In points for each metre: the zoom from which a manhole shows its id, and its levels. */
  private static final double ID_SCALE = 1.3;

  private static final double LEVELS_SCALE = 4;

  private final Manhole manhole;

  public ManholeFigure(Scene scene, Manhole manhole) {
    super(scene);
    this.manhole = manhole;
  }

  @Override
  LineSegment line() {
    Coordinate at = scene.camera().toScreen(Places.of(manhole));
    return new LineSegment(at, at);
  }

  @Override
  boolean isOnShow() {
    return isOutfall()
        ? scene.shows(Layer.OUTFALLS)
        : isLiftStation() || scene.shows(Layer.MANHOLES);
  }

  @Override
  int reach() {
    if (isLandmark()) {
      return LARGE;
    }
    return isLiftStation() ? FAR_LIFT_STATION : scene.manholeRadius();
  }

  @Override
  int rank() {
    return isOutfall() ? 4 : isLiftStation() ? 3 : 2;
  }

  @Override
  void paintHalo(Pen pen, LineSegment line) {
    pen.fill(Ink.SELECTION).disc(line.p0, reach() + 5);
  }

  @Override
  void paint(Pen pen, LineSegment line) {
    Coordinate at = line.p0;
    int radius = reach();
    if (isOutfall()) {
      Symbols.outfall(pen, at);
    } else if (isLandmark()) {
      Symbols.liftStation(pen, at);
    } else if (isLiftStation()) {
      pen.fill(Ink.LIFT_STATION).square(at, radius);
    } else if (radius > 1) {
      Symbols.manhole(pen, at, radius, manhole.isExisting());
    } else if (radius == 1) {
      pen.fill(Ink.SYMBOL).square(at, 1);
    }
    padlock(at).ifPresent(place -> Symbols.padlock(pen, place));
  }

  @Override
  void reserve(Labeller labeller, LineSegment line) {
    super.reserve(labeller, line);
    padlock(line.p0).ifPresent(place -> labeller.avoid(new LineSegment(place, place), LARGE));
  }

  @Override
  void label(Labeller labeller, LineSegment line) {
    double scale = scene.camera().scale();
    if (scale < ID_SCALE && !isLandmark() && !(isSelected() && scene.hasOneSelected())) {
      return;
    }
    List<String> lines = new ArrayList<>(List.of(manhole.getId()));
    if (scale >= LEVELS_SCALE) {
      lines.add("GL " + level(manhole.getGround()));
      double invert = scene.document().network().invert(manhole);
      if (!Double.isNaN(invert)) {
        lines.add("IL " + level(invert));
      }
    }
    if (!labeller.beside(line.p0, reach(), lines) && lines.size() > 1) {
      labeller.beside(line.p0, reach(), lines.subList(0, 1));
    }
  }

  /** The large symbols have no solid form, so a padlock also marks those that are built. */
  private Optional<Coordinate> padlock(Coordinate at) {
    return manhole.isLocked() || (manhole.isExisting() && reach() == LARGE)
        ? Optional.of(new Coordinate(at.x - reach() - 7, at.y - reach() - 6))
        : Optional.empty();
  }

  /**
   * Large and labelled. Far out, a hilly site's lift stations would hide its pipes if they were.
   */
  private boolean isLandmark() {
    return isOutfall() || (isLiftStation() && scene.manholeRadius() > 0);
  }

  private boolean isOutfall() {
    return manhole.getKind() == ManholeKind.OUTFALL;
  }

  private boolean isLiftStation() {
    return scene.shows(Layer.LIFT_STATIONS) && scene.document().network().isLiftStation(manhole);
  }

  private String level(double metres) {
    return scene.document().units().level().withDecimals(2).plain(metres);
  }
}
