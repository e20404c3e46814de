package org.thalweg.editor.figures;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * The one transform between the world (metres, y up) and a canvas (points, y down). It works in
 * doubles about its centre, so a site millions of metres from the origin loses nothing.
 */
public final class Camera {
  /** In points for each metre. */
  private static final double LEAST_SCALE = 0.002;

  private static final double GREATEST_SCALE = 200;

  /** Fitting a small thing stops here, so that its street stays in view. */
  private static final double CLOSEST_FIT = 8;

  /** In points: the room left round a fitted area, which is enough for the scale bar. */
  private static final double BORDER = 46;

  /** In points: a canvas narrower than this cannot spare room for its legend. */
  private static final int NARROW = 600;

  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private double centreX;
  private double centreY;
  private double scale = 1;
  private int width;
  private int height;
  private int legendRoom;

  /** Kept in view through resizing, until the user moves on. */
  private Optional<Envelope> fitted = Optional.empty();

  public double screenX(double x) {
    return width / 2.0 + (x - centreX) * scale;
  }

  public double screenY(double y) {
    return height / 2.0 - (y - centreY) * scale;
  }

  public Coordinate toScreen(Coordinate world) {
    return new Coordinate(screenX(world.x), screenY(world.y));
  }

  public LineSegment toScreen(LineSegment world) {
    return new LineSegment(toScreen(world.p0), toScreen(world.p1));
  }

  public Coordinate toWorld(double screenX, double screenY) {
    return new Coordinate(
        centreX + (screenX - width / 2.0) / scale, centreY - (screenY - height / 2.0) / scale);
  }

  public Coordinate centre() {
    return new Coordinate(centreX, centreY);
  }

  /** Points for each metre. */
  public double scale() {
    return scale;
  }

  /** Whether it still shows an area that it was fitted to. */
  public boolean isFitted() {
    return fitted.isPresent();
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** The part of the world that is on the canvas, and a margin in points round it. */
  public Envelope visible(double margin) {
    return new Envelope(toWorld(-margin, -margin), toWorld(width + margin, height + margin));
  }

  /** Listeners hear only of a change, so two cameras may copy each other. */
  public void lookAt(Coordinate centre, double newScale) {
    double legal = Math.max(LEAST_SCALE, Math.min(GREATEST_SCALE, newScale));
    if (centre.x != centreX || centre.y != centreY || legal != scale) {
      fitted = Optional.empty();
      centreX = centre.x;
      centreY = centre.y;
      scale = legal;
      listeners.forEach(Runnable::run);
    }
  }

  /** Drags the picture by a distance in points. */
  public void pan(double right, double down) {
    lookAt(new Coordinate(centreX - right / scale, centreY + down / scale), scale);
  }

  /** Zooms so that the place under a point of the canvas stays there. */
  public void zoomAbout(double screenX, double screenY, double factor) {
    Coordinate fixed = toWorld(screenX, screenY);
    double next = Math.max(LEAST_SCALE, Math.min(GREATEST_SCALE, scale * factor));
    double ratio = scale / next;
    lookAt(
        new Coordinate(
            fixed.x + (centreX - fixed.x) * ratio, fixed.y + (centreY - fixed.y) * ratio),
        next);
  }

  public void zoom(double factor) {
    lookAt(centre(), scale * factor);
  }

  /** Has fitting leave so many points free on the right, besides the border. */
  public void keepRoomForLegend(int points) {
    legendRoom = points;
  }

  /** Shows the whole of an area, now or when the canvas gets a size. */
  public void fit(Envelope area) {
    if (area.isNull()) {
      return;
    }
    if (width > 0 && height > 0) {
      double aside = width < NARROW ? 0 : legendRoom;
      double fitting = Math.min(CLOSEST_FIT, scaleToFit(area, aside));
      lookAt(new Coordinate(area.centre().x + aside / 2 / fitting, area.centre().y), fitting);
    }
    fitted = Optional.of(area);
  }

  /** Brings an area into view at no less than a given scale, and moves only if it has to. */
  public void reveal(Envelope area, double leastScale) {
    if (width == 0 || height == 0) {
      fit(area);
      return;
    }
    double wanted = Math.min(Math.max(scale, leastScale), scaleToFit(area, 0));
    if (wanted != scale || !visible(-border()).contains(area)) {
      lookAt(area.centre(), wanted);
    }
  }

  public void resize(int newWidth, int newHeight) {
    width = newWidth;
    height = newHeight;
    fitted.ifPresent(this::fit);
    listeners.forEach(Runnable::run);
  }

  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  private double scaleToFit(Envelope area, double aside) {
    return Math.min(
        (width - aside - 2 * border()) / area.getWidth(),
        (height - 2 * border()) / area.getHeight());
  }

  private double border() {
    return Math.min(BORDER, Math.min(width, height) / 10.0);
  }
}
