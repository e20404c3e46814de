package org.thalweg.formats.svg;

/** The SVG attributes that the map and its legend share. */
public final class Style {
  public static final String INK = "fill='#1b1f24'";
  public static final String FAINT = "fill='#59626d'";
  static final String ALERT = "fill='#c62828'";
  static final String OUTFALL = "fill='#00694b'";
  public static final String BOLD = "font-weight='bold' ";
  static final String FRAME = "fill='none' stroke='#1b1f24' stroke-width='1.2'";
  static final String LEADER = "stroke='#59626d' stroke-width='0.5'";
  public static final String ROAD =
      "fill='#eceef1' fill-rule='evenodd' stroke='#8b939c' stroke-width='0.7'";
  static final String CONTOUR = "fill='none' stroke='#e2d2b8' stroke-width='0.7'";
  public static final String CUT = "stroke='#c62828' stroke-width='0.9' stroke-dasharray='1.5 2'";
  static final String FORCE_MAIN =
      "stroke='#c62828' stroke-width='2.4' stroke-dasharray='9 2.5 2 2.5'";
  public static final String UNSERVED =
      "fill='none' stroke='#ef8a00' stroke-width='2.6' stroke-dasharray='7 4'";

  private Style() {}
}
