package org.thalweg.workbench.app;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TableItem;

/** Works round two faults of the platform's theme engine on GTK. */
final class ThemeMends {
  private static final Set<TableItem> ROWS = Collections.newSetFromMap(new WeakHashMap<>());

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

  private static void styled(Event event) {
    if (event.widget instanceof TableItem row) {
      ROWS.add(row);
    } else if (event.widget instanceof Button || event.widget instanceof Combo) {
      // With the dark style sheet's text colour, a disabled control looks like an enabled one.
      Control control = (Control) event.widget;
      event.display.asyncExec(
          () -> {
            if (!control.isDisposed()) {
              control.setForeground(null);
            }
          });
    }
  }
}
