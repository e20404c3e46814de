package org.thalweg.formats.labels;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds room for labels, first come first served. A label never leaves the map or covers a pipe, a
 * symbol or another label, and keeps off curbs where it can.
 *
 * @param <L> the labels of one kind of drawing
 */
public final class Labeller<L extends Labeller.Sized> {
  /** A label, as far as finding room goes. */
  public interface Sized {
    double width();

    double height();
  }

  private static final int DIRECTIONS = 16;
  private static final double[] GAPS = {3, 9, 16, 26, 40, 58};
  private static final double[] FAR_GAPS = {9, 16, 26, 40, 58, 80, 105, 135, 170};
  private static final double LONGEST_GAP_WITHOUT_LEADER = 4;
  private static final double[] OFFSETS = {5, 8, 11, 14, 18, 23};

  private final BiConsumer<L, Box> painter;
  private final BiConsumer<Coordinate, Coordinate> leaders;
  private final Ink solid;
  private final Ink curbs;
  private final Ink labels;

  /** Takes what draws a label in its box, and what draws a leader between two points. */
  public Labeller(
      Envelope map, BiConsumer<L, Box> painter, BiConsumer<Coordinate, Coordinate> leaders) {
    this.painter = painter;
    this.leaders = leaders;
    this.solid = new Ink(map);
    this.curbs = new Ink(map);
    this.labels = new Ink(map);
  }

  /** What no label may cover. */
  public Ink solid() {
    return solid;
  }

  /** What a label covers only for want of room. */
  public Ink curbs() {
    return curbs;
  }

  /** Labels a symbol, with a leader if the label stands apart. False if there is no room. */
  public boolean beside(Coordinate anchor, double radius, L label) {
    return beside(anchor, radius, label, 0, true) || beside(anchor, radius, label, 0, false);
  }

  /** Labels a point on a line, always with a leader. False if there is no room. */
  public boolean apart(Coordinate anchor, L label) {
    return beside(anchor, 2, label, 1, true) || beside(anchor, 2, label, 1, false);
  }

  /**
   * A last resort: a label at the end of a leader that may be long, and may cross lines but no
   * label.
   */
  public boolean afar(Coordinate anchor, L label) {
    return beside(anchor, 2, label, FAR_GAPS, labels, false);
  }

  /** Labels a line, parallel to it and near its middle. False if there is no room. */
  public boolean along(Coordinate from, Coordinate to, L label) {
    Box line = Box.along(from, to, 0).upright();
    double play = (line.width() - label.width()) / 2;
    return play >= 0 && (along(line, play, label, true) || along(line, play, label, false));
  }

  /** Puts a label just here, clear of curbs too. False if there is no room. */
  public boolean at(Coordinate centre, double radians, L label) {
    return put(label, new Box(centre, label.width(), label.height(), radians).upright(), true);
  }

  private boolean along(Box line, double play, L label, boolean offCurbs) {
    for (double shift : new double[] {0, play / 2, -play / 2, play, -play}) {
      for (double offset : OFFSETS) {
        for (int side = -1; side <= 1; side += 2) {
          Coordinate centre = line.at(shift, side * (offset + label.height() / 2));
          if (put(
              label, new Box(centre, label.width(), label.height(), line.radians()), offCurbs)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean beside(
      Coordinate anchor, double radius, L label, int firstGap, boolean offCurbs) {
    return beside(
        anchor, radius, label, Arrays.copyOfRange(GAPS, firstGap, GAPS.length), solid, offCurbs);
  }

  private boolean beside(
      Coordinate anchor, double radius, L label, double[] gaps, Ink uncrossed, boolean offCurbs) {
    double width = label.width();
    double height = label.height();
    for (double gap : gaps) {
      for (int i = 0; i < DIRECTIONS; i++) {
        double angle = -Math.PI / 4 + 2 * Math.PI * i / DIRECTIONS;
        Box ray = new Box(anchor, 0, 0, angle);
        Coordinate tip = ray.at(radius + gap, 0);
        // The side or corner of the label that faces the anchor touches the tip.
        Coordinate centre =
            new Coordinate(
                tip.x + width / 2 * clamp(2 * Math.cos(angle)),
                tip.y + height / 2 * clamp(2 * Math.sin(angle)));
        boolean led = gap > LONGEST_GAP_WITHOUT_LEADER;
        Box leader = Box.along(ray.at(radius + LONGEST_GAP_WITHOUT_LEADER, 0), tip, 0);
        if ((!led || uncrossed.isFree(leader))
            && put(label, new Box(centre, width, height, 0), offCurbs)) {
          if (led) {
            solid.cover(leader);
            leaders.accept(ray.at(radius, 0), ray.at(radius + gap + 1, 0));
          }
          return true;
        }
      }
    }
    return false;
  }

  private boolean put(L label, Box box, boolean offCurbs) {
    if (!solid.isFree(box) || offCurbs && !curbs.isFree(box)) {
      return false;
    }
    solid.cover(box);
    labels.cover(box);
    painter.accept(label, box);
    return true;
  }

  private static double clamp(double share) {
    return Math.max(-1, Math.min(1, share));
  }
}
