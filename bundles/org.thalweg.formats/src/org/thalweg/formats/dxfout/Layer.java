package org.thalweg.formats.dxfout;

/**
 * A layer of the drawing.
 *
 * @param colour its index in CAD's palette; negative if the layer starts switched off
 * @param weight in hundredths of a millimetre
 */
record Layer(String name, int colour, int weight, boolean dashed) {
  /** What is drawn on it in a block takes the layer that the block is inserted on. */
  static final Layer ZERO = new Layer("0", 7, 25, false);

  static final Layer ROADS = new Layer("SITE-ROAD-EDGES", 8, 18, false);
  static final Layer UNSERVED = new Layer("SITE-UNSERVED-STREETS", 30, 35, true);
  static final Layer UTILITIES = new Layer("SITE-UTILITIES", 6, 25, true);
  static final Layer NO_DIG = new Layer("SITE-NO-DIG", 14, 35, true);
  static final Layer NOTES = new Layer("NOTES", 7, 25, false);

  /** The layers of one sewer system. */
  record Group(String prefix, int colour, int textColour) {
    static final Group OWN = new Group("SEWER", 150, 7);
    static final Group OTHER = new Group("OTHER-SEWER", 94, 94);

    Layer pipes() {
      return new Layer(prefix + "-PIPES", colour, 50, false);
    }

    Layer existingPipes() {
      return new Layer(prefix + "-PIPES-EXISTING", 8, 35, true);
    }

    Layer forceMains() {
      return new Layer(prefix + "-FORCE-MAINS", 1, 50, true);
    }

    /** Off, since from above it would only double the pipes. */
    Layer inverts() {
      return new Layer(prefix + "-INVERTS-3D", -colour, 25, false);
    }

    Layer arrows() {
      return new Layer(prefix + "-FLOW-ARROWS", colour, 18, false);
    }

    Layer pipeLabels() {
      return new Layer(prefix + "-PIPE-LABELS", textColour, 18, false);
    }

    Layer manholes() {
      return new Layer(prefix + "-MANHOLES", textColour, 35, false);
    }

    Layer manholeData() {
      return new Layer(prefix + "-MANHOLE-DATA", -textColour, 18, false);
    }

    Layer manholeLabels() {
      return new Layer(prefix + "-MANHOLE-LABELS", textColour, 18, false);
    }
  }
}
