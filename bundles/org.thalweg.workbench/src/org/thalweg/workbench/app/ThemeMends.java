package org.thalweg.workbench.app;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TableItem;

/** Works round faults of the platform's theme engine on GTK. */
final class ThemeMends {
  private static final Set<TableItem> ROWS = Collections.newSetFromMap(new WeakHashMap<>());

  private static final Listener DIMMING = ThemeMends::dimIfDisabled;
  private static final Color DIM = new Color(125, 126, 128);

  private ThemeMends() {}

  static void install(Display display) {
    if (Util.isGtk()) {
      display.addListener(SWT.Skin, ThemeMends::styled);
    }
  }

  /**
   * A virtual table can leave a row behind that it never disposes. The engine would fail on it half
   * way through a switch of theme, unless it is told that the row is gone.
   */
  static void forgetOrphanedRows() {
    for (TableItem row : List.copyOf(ROWS)) {
      if (!row.isDisposed() && row.getParent().isDisposed()) {
        row.notifyListeners(SWT.Dispose, new Event());
        ROWS.remove(row);
      }
    }
  }

  /**
   * The engine resets colours before GTK has turned light, which leaves white text on white. This
   * resets them again once the system's colours have followed.
   */
  static void clearDarkDefaults(Consumer<Shell> restyle) {
    Display display = Display.getCurrent();
    Listener once =
        new Listener() {
          @Override
          public void handleEvent(@Nullable Event settings) {
            display.removeListener(SWT.Settings, this);
            for (Shell shell : display.getShells()) {
              clearColours(shell);
              restyle.accept(shell);
            }
          }
        };
    if (Util.isGtk()) {
      display.addListener(SWT.Settings, once);
    }
  }

  private static void clearColours(Control control) {
    // SWT ignores a null where it believes that no colour is set.
    control.setForeground(DIM);
    control.setForeground(null);
    control.setBackground(DIM);
    control.setBackground(null);
    if (control instanceof Composite composite) {
      Arrays.stream(composite.getChildren()).forEach(ThemeMends::clearColours);
    }
  }

  private static void styled(Event event) {
    if (event.widget instanceof TableItem row) {
      ROWS.add(row);
    } else if (event.widget instanceof Button || event.widget instanceof Combo) {
      if (event.widget instanceof Button box && (box.getStyle() & (SWT.CHECK | SWT.RADIO)) != 0) {
        // The style sheet's background would fill the box too, and hide its white tick.
        box.setData("org.eclipse.e4.ui.css.disabled", true);
        box.setBackground(null);
      }
      event.widget.removeListener(SWT.Paint, DIMMING);
      event.widget.addListener(SWT.Paint, DIMMING);
    }
  }

  /** With the dark style sheet's text colour, a disabled control would look like an enabled one. */
  private static void dimIfDisabled(Event paint) {
    Control control = (Control) paint.widget;
    boolean dark = control.getParent().getBackground().getRGB().getHSB()[2] < 0.5;
    boolean dim = dark && !control.getEnabled();
    if (dim != control.getForeground().equals(DIM)) {
      control.setForeground(dim ? DIM : control.getParent().getForeground());
    }
  }
}
