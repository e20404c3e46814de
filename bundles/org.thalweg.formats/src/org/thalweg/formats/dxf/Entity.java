package org.thalweg.formats.dxf;

import java.util.List;
import java.util.Optional;

/** A DXF record: a group 0 that names its type, and the groups up to the next. */
record Entity(String type, int line, List<Group> groups) {
  /** A code and its value. The number is NaN unless the code is one of geometry. */
  record Group(int code, String text, double number) {}

  static final int NAME = 2;
  static final int LAYER = 8;
  static final int X = 10;
  static final int Y = 20;
  static final int Z = 30;
  static final int ELEVATION = 38;
  static final int RADIUS = 40;
  static final int BULGE = 42;
  static final int START_ANGLE = 50;
  static final int END_ANGLE = 51;
  static final int PAPER_SPACE = 67;
  static final int FLAGS = 70;
  static final int VERTEX_COUNT = 90;
  static final int EXTRUSION = 210;

  Optional<Group> group(int code) {
    for (Group group : groups) {
      if (group.code() == code) {
        return Optional.of(group);
      }
    }
    return Optional.empty();
  }

  String text(int code, String fallback) {
    return group(code).map(Group::text).orElse(fallback);
  }

  double number(int code, double fallback) {
    Optional<Group> group = group(code);
    return group.isPresent() ? group.get().number() : fallback;
  }

  boolean hasFlag(int mask) {
    return ((int) number(FLAGS, 0) & mask) != 0;
  }

  String layer() {
    return text(LAYER, "0");
  }
}
