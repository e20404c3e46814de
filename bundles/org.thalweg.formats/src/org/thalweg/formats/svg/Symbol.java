package org.thalweg.formats.svg;

import java.util.Locale;

/** The marks of the drawing, each drawn about its origin and pointing along x. */
public enum Symbol {
  MANHOLE(4, "<circle r='3.2' fill='#fff' stroke='#1b1f24' stroke-width='1.2'/>"),
  OUTFALL(
      9,
      "<circle r='7.5' fill='#fff' stroke='#00694b' stroke-width='1.8'/><circle r='4' fill='#00694b'/>"),
  LIFT_STATION(
      9,
      "<rect x='-7' y='-7' width='14' height='14' fill='#c62828'/><path d='M0,-4.5 4.5,3.8 -4.5,3.8z' fill='#fff'/>"),
  FLOW(5, "<path d='M5,0 -4.5,3.8 -2.5,0 -4.5,-3.8z'/>"),
  CUT(5, "<path d='M0,-5V5' stroke='#c62828' stroke-width='1.8'/>"),
  NORTH(
      24,
      "<path d='M24,0 -20,10 -11,0z' fill='#1b1f24'/><path d='M24,0 -20,-10 -11,0z' fill='#fff' stroke='#1b1f24'/>");

  private final double radius;
  private final String markup;

  Symbol(double radius, String markup) {
    this.radius = radius;
    this.markup = markup;
  }

  public static void define(Svg svg) {
    svg.raw("<defs>");
    for (Symbol symbol : values()) {
      svg.raw("<g id='" + symbol.id() + "'>" + symbol.markup + "</g>");
    }
    svg.raw("</defs>");
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  double radius() {
    return radius;
  }
}
