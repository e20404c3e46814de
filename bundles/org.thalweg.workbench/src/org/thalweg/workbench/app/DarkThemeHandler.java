package org.thalweg.workbench.app;

import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;

/** Switches between the light and the dark theme, and remembers the choice. */
@NonNullByDefault({})
// The platform has no public way to switch themes, and the menu API takes a raw map.
@SuppressWarnings({"restriction", "rawtypes"})
public final class DarkThemeHandler extends AbstractHandler implements IElementUpdater {
  private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
  private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

  @Override
  public Object execute(ExecutionEvent event) {
    ThemeMends.forgetOrphanedRows();
    boolean toLight = isDark();
    engine().setTheme(toLight ? LIGHT : DARK, true);
    if (toLight) {
      ThemeMends.clearDarkDefaults(shell -> engine().applyStyles(shell, true));
    }
    return null;
  }

  @Override
  public void updateElement(UIElement element, Map parameters) {
    element.setChecked(isDark());
  }

  private static boolean isDark() {
    return engine().getActiveTheme().getId().startsWith(DARK);
  }

  private static IThemeEngine engine() {
    return PlatformUI.getWorkbench().getService(IThemeEngine.class);
  }
}
