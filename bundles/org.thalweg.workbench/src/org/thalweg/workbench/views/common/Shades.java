package org.thalweg.workbench.views.common;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** The colours that the views draw with, in a light and a dark set. */
public record Shades(
    Color paper,
    Color ink,
    Color faint,
    Color grid,
    Color soil,
    Color ground,
    Color pipe,
    Color bore,
    Color shaft,
    Color selected,
    Color lift,
    Color outfall,
    Color error) {

  private static final Shades LIGHT =
      new Shades(
          rgb(0xffffff),
          rgb(0x1f2933),
          rgb(0x66727f),
          rgb(0xdde2e7),
          rgb(0xf5efe3),
          rgb(0x5f7f35),
          rgb(0x1565a8),
          rgb(0xa9d1f0),
          rgb(0xe6e9ed),
          rgb(0xe8710a),
          rgb(0x7b2cbf),
          rgb(0x00796b),
          rgb(0xc5221f));
  private static final Shades DARK =
      new Shades(
          rgb(0x1e2125),
          rgb(0xe4e7eb),
          rgb(0x9aa5b1),
          rgb(0x3b4148),
          rgb(0x2f2c26),
          rgb(0x9cc069),
          rgb(0x6cb6f2),
          rgb(0x25557d),
          rgb(0x474e56),
          rgb(0xffa143),
          rgb(0xc792f5),
          rgb(0x3fd0b9),
          rgb(0xff8a80));

  /** The set that suits the background which the theme has given a control. */
  public static Shades of(Control control) {
    return control.getBackground().getRGB().getHSB()[2] < 0.5 ? DARK : LIGHT;
  }

  /** The colour 0xRRGGBB. */
  public static Color rgb(int value) {
    return new Color(value >> 16, value >> 8 & 0xff, value & 0xff);
  }
}
