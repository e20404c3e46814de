package org.thalweg.formats.pdf;

/** A style of lettering. Its size is the height of the em, in the units of the drawing. */
record Type(double size, int colour, boolean bold) {
  static final Type TITLE = new Type(15, Pen.BLACK, true);
  static final Type HEADING = new Type(11.5, Pen.BLACK, true);
  static final Type NAME = new Type(10.5, Pen.BLACK, true);
  static final Type PLAIN = new Type(9.5, Pen.BLACK, false);
  static final Type PIPE = new Type(9.5, Pen.BLUE, false);
  static final Type FAINT = new Type(8.5, Pen.GREY, false);
  static final Type CAPTION = new Type(7.5, Pen.GREY, false);

  private static final double LEADING = 1.2;

  Type coloured(int other) {
    return new Type(size, other, bold);
  }

  Type emboldened() {
    return new Type(size, colour, true);
  }

  double lineHeight() {
    return size * LEADING;
  }
}
