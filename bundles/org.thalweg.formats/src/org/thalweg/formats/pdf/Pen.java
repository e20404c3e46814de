package org.thalweg.formats.pdf;

import java.util.List;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;

/**
 * The lines of the sheets. They differ in weight or dash as well as colour, so a grey copy reads
 * too.
 */
record Pen(int colour, double width, List<Integer> dashes) {
  static final int BLACK = 0x1b1f24;
  static final int GREY = 0x59626d;
  static final int BLUE = 0x0d47a1;
  static final int RED = 0xc62828;
  static final int WHITE = 0xffffff;

  static final Pen BORDER = of(BLACK, 1.8);
  static final Pen RULE = of(BLACK, 0.7);
  static final Pen LEADER = of(GREY, 0.45);
  static final Pen GRID = of(0xd5d9de, 0.4);
  static final Pen CURB = of(0x8b939c, 0.7);
  static final Pen CONTOUR = of(0xdcc9a8, 0.6);
  static final Pen SEWER = of(BLUE, 2.8);
  static final Pen OTHER_SEWER = of(0x7d93b2, 1.3);
  static final Pen PIPE_WALL = of(BLUE, 1);
  static final Pen SYMBOL = of(BLACK, 1.1);
  static final Pen GROUND = of(0x6d4c1f, 1.3);
  static final Pen GRADE_LINE = of(0x0091c2, 0.9).dashed(6, 3);
  static final Pen MATCH_LINE = of(BLACK, 1.5).dashed(12, 3, 3, 3);
  static final Pen UNSERVED = of(0xef8a00, 2).dashed(7, 4);

  static Pen of(int colour, double width) {
    return new Pen(colour, width, List.of());
  }

  Pen dashed(Integer... lengths) {
    return new Pen(colour, width, List.of(lengths));
  }

  /** The dashes that mark a force main. */
  Pen pressed() {
    return dashed(10, 3, 2, 3);
  }

  /** The dashes that mark what is built already. */
  Pen existing() {
    return dashed(6, 4);
  }

  /** This pen with the dashes of a pipe's kind. */
  Pen forPipe(Pipe pipe, Network network) {
    if (network.isForceMain(pipe)) {
      return pressed();
    }
    return pipe.isExisting() ? existing() : this;
  }
}
