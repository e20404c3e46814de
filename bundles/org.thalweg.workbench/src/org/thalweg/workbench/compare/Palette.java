package org.thalweg.workbench.compare;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.thalweg.workbench.views.common.Shades;

/** The colours of the compared plans and of the parts of their cost, for either theme. */
final class Palette {
  private static final int[] PLANS = {0x4A5563, 0x1F77D0, 0xE8710A, 0xB5309B};
  private static final int[] DARK_PLANS = {0xC9D0D9, 0x5CA8F5, 0xFFA143, 0xF07AD8};

  /** Of middling brightness, so that one set does on light and on dark. */
  private static final int[] COSTS = {0x6AA6DB, 0xCFA06A, 0x6DBBA4, 0xE0C25C, 0xB394D6, 0xA9B1BA};

  private Palette() {}

  /** The colour of the plan at a place in the comparison, on the background of a control. */
  static Color plan(int index, Control on) {
    boolean dark = on.getBackground().getRGB().getHSB()[2] < 0.5;
    return Shades.rgb((dark ? DARK_PLANS : PLANS)[index]);
  }

  static Color cost(int index) {
    return Shades.rgb(COSTS[index % COSTS.length]);
  }
}
