package org.thalweg.editor.figures;

import org.eclipse.swt.graphics.Color;

/** The colours of the canvas, each for a light and for a dark theme. */
enum Ink {
  PAPER(0xFBFAF7, 0x1E2125),
  CORRIDOR(0xE6E7E9, 0x343940),
  FAR_CORRIDOR(0xD2D5DA, 0x434952),
  CURB(0x8A8F98, 0x7C848F),
  CONTOUR(0xE0D0B8, 0x463F33),
  CONTOUR_TEXT(0x94784E, 0x9C8B6C),
  INTERSECTION(0x8678B8, 0x9488C8),
  REPAIR(0xE07B00, 0xF5A53C),
  LOAD(0x9FB8A4, 0x62806A),
  UNSERVED(0xB0506E, 0xD98AA3),
  NO_DIG(0xEBCDC8, 0x54393A),
  NO_DIG_EDGE(0xB0655C, 0xB98078),
  UTILITY(0xA57FB5, 0xA888B8),
  OTHER_SYSTEM(0x7D9A8C, 0x7FA090),
  PIPE(0x2470CC, 0x5CA8F5),
  UNDESIGNED(0x6B7280, 0xA3AAB5),
  SYMBOL(0x20262E, 0xE6E9ED),
  OUTFALL(0x00796B, 0x3FD0B9),
  LIFT_STATION(0x7B2CBF, 0xC792F5),
  CUT(0x9A4D12, 0xE8B07A),
  TEXT(0x20262E, 0xE6E9ED),
  QUIET_TEXT(0x596270, 0xA9B1BC),
  STALE_TEXT(0x9199A5, 0x747C88),
  PROBLEM(0xD01C1C, 0xFF6B63),
  WARNING(0xB86E00, 0xF5B942),
  SELECTION(0xFFD84D, 0xB3901A),
  SKETCH(0x0B8A3C, 0x5BE08B),
  DEPTH(0xF0A830, 0xD99A2B),
  REVERSED(0xD6249F, 0xF56AD0),
  ROUTE(0xA8E6E0, 0x1F6660),
  BORDER(0xC3C7CE, 0x555C66);

  /** Red is left out: it marks problems. */
  private static final int[] LIGHT_RAMP = {
    0x2470CC, 0x0AA3A8, 0x3F9B2F, 0xB5A300, 0xF08A00, 0x9C5420, 0xC4239F, 0x45207A
  };

  private static final int[] DARK_RAMP = {
    0x5CA8F5, 0x2FD0C8, 0x6CD05A, 0xE8DC45, 0xFFA033, 0xC08A62, 0xF56AD0, 0xE6D4FF
  };

  private final Color light;
  private final Color dark;

  Ink(int light, int dark) {
    this.light = colour(light);
    this.dark = colour(dark);
  }

  Color in(boolean darkTheme) {
    return darkTheme ? dark : light;
  }

  /** The position runs from 0 to 1. */
  static Color ramp(double position, boolean darkTheme) {
    int[] stops = darkTheme ? DARK_RAMP : LIGHT_RAMP;
    return colour(stops[(int) Math.round(position * (stops.length - 1))]);
  }

  static Color blend(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }

  private static Color colour(int rgb) {
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }
}
