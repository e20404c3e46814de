package org.thalweg.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.PlatformUI;

/** Reads and clicks the window's real menus. Labels go without mnemonic, ellipsis and key. */
final class MenuBar {
  private MenuBar() {}

  /** The key that an item shows. */
  static String key(String title, String label) {
    Menu menu = open(title);
    String text = item(menu, label).getText();
    close(menu);
    return text.substring(text.indexOf('\t') + 1);
  }

  static void click(String title, String label) {
    Menu menu = open(title);
    MenuItem item = item(menu, label);
    assertThat(item.isEnabled()).as(label + " is enabled").isTrue();
    item.setSelection((item.getStyle() & SWT.RADIO) != 0 || !item.getSelection());
    item.notifyListeners(SWT.Selection, new Event());
    close(menu);
  }

  private static Menu open(String title) {
    Menu bar = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell().getMenuBar();
    Ui.waitUntil(
        "there is a menu " + title,
        () -> Arrays.stream(bar.getItems()).map(MenuBar::label).anyMatch(title::equals));
    Menu menu = item(bar, title).getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    return menu;
  }

  private static void close(Menu menu) {
    if (!menu.isDisposed()) {
      menu.notifyListeners(SWT.Hide, new Event());
    }
    Ui.settle();
  }

  private static MenuItem item(Menu menu, String label) {
    return Arrays.stream(menu.getItems())
        .filter(item -> label(item).equals(label))
        .findFirst()
        .orElseGet(() -> fail(label + " is not among " + Arrays.toString(menu.getItems())));
  }

  private static String label(MenuItem item) {
    return item.getText().replaceAll("&|…|\\.\\.\\.|\t.*", "");
  }
}
