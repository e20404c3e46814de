package org.thalweg.formats.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * A DXF record, cut down to what geometry is made from.
 *
 * @param place where it starts; see {@link Groups#place}
 * @param name of the section, of the block, or of the block that it inserts
 * @param codes those of its groups that hold numbers, in order
 * @param vertices the VERTEX records of a POLYLINE
 */
record Entity(
    String type,
    int place,
    String layer,
    String name,
    short[] codes,
    double[] numbers,
    List<Entity> vertices) {
  static final int NAME = 2;
  static final int LAYER = 8;
  static final int VARIABLE = 9;
  static final int X = 10;
  static final int Y = 20;
  static final int Z = 30;
  static final int ELEVATION = 38;
  static final int INVISIBLE = 60;
  static final int PAPER_SPACE = 67;
  static final int FLAGS = 70;
  static final int EXTRUSION = 210;

  /** An entity cannot be drawn. The message says why, in words that follow the entity's type. */
  static final class Malformed extends Exception {
    private static final long serialVersionUID = 1L;

    Malformed(String cause) {
      super(cause);
    }
  }

  double number(int code, double fallback) {
    for (int i = 0; i < codes.length; i++) {
      if (codes[i] == code) {
        return numbers[i];
      }
    }
    return fallback;
  }

  double required(int code) throws Malformed {
    double number = number(code, Double.NaN);
    if (Double.isNaN(number)) {
      throw new Malformed("lacks its group " + code);
    }
    return number;
  }

  /** The numbers of every group with a code. */
  double[] all(int code) {
    return IntStream.range(0, codes.length)
        .filter(i -> codes[i] == code)
        .mapToDouble(i -> numbers[i])
        .toArray();
  }

  /** Its first, second or later point, counted from 0. */
  Coordinate point(int index) throws Malformed {
    return new Coordinate(
        required(X + index), required(Y + index), number(Z + index, number(ELEVATION, 0)));
  }

  /** The same, with 0 for whatever is left out. */
  Coordinate pointOrOrigin(int index) {
    return new Coordinate(number(X + index, 0), number(Y + index, 0), number(Z + index, 0));
  }

  /** Every point that is given with the groups of one index. */
  List<Coordinate> points(int index) throws Malformed {
    List<Coordinate> points = new ArrayList<>();
    double elevation = number(ELEVATION, 0);
    for (int i = 0; i < codes.length; i++) {
      if (codes[i] == X + index) {
        points.add(new Coordinate(numbers[i], Double.NaN, elevation));
      } else if (codes[i] == Y + index && !points.isEmpty()) {
        points.get(points.size() - 1).setY(numbers[i]);
      } else if (codes[i] == Z + index && !points.isEmpty()) {
        points.get(points.size() - 1).setZ(numbers[i]);
      }
    }
    if (!points.stream().allMatch(Coordinate::isValid)) {
      throw new Malformed("has a vertex without y");
    }
    return points;
  }

  boolean hasFlag(int mask) {
    return ((int) number(FLAGS, 0) & mask) != 0;
  }

  /** Whether model space shows it. A dynamic block hides the entities of its other states. */
  boolean isShown() {
    return number(PAPER_SPACE, 0) != 1 && number(INVISIBLE, 0) != 1;
  }

  /** A measure of the memory that it takes, in numbers. */
  int size() {
    int overhead = 10;
    return overhead + numbers.length + vertices.stream().mapToInt(Entity::size).sum();
  }

  Entity withVertices(List<Entity> parts) {
    return new Entity(type, place, layer, name, codes, numbers, parts);
  }
}
