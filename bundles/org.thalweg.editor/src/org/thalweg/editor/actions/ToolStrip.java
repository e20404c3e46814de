package org.thalweg.editor.actions;

import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.thalweg.editor.tools.PlanTool;

/** A row of the tools, the zooms, and the choices of layers and colours, to go above a canvas. */
public final class ToolStrip {
  /** Each of these starts a group. */
  private static final Set<PlanTool> GROUPS =
      Set.of(PlanTool.MANHOLE, PlanTool.TRACE_UPSTREAM, PlanTool.CURB);

  private final ToolBar bar;

  public ToolStrip(Composite parent, PlanActions actions) {
    ToolBarManager manager = new ToolBarManager(SWT.FLAT | SWT.RIGHT | SWT.NO_FOCUS);
    for (PlanTool tool : PlanTool.values()) {
      if (GROUPS.contains(tool)) {
        manager.add(new Separator());
      }
      manager.add(actions.get(tool));
    }
    manager.add(new Separator());
    PlanActions.ZOOMS.forEach(id -> manager.add(actions.get(id)));
    manager.add(actions.get(PlanAction.FIND));
    manager.add(new Separator());
    bar = manager.createControl(parent);
    manager.add(menuButton("Layers", "layers", actions::fillLayersMenu));
    manager.add(menuButton("Colour By", "colours", actions::fillColoursMenu));
    manager.update(true);
    bar.addDisposeListener(event -> manager.removeAll());
  }

  public Control control() {
    return bar;
  }

  private ActionContributionItem menuButton(
      String text, String icon, Consumer<IMenuManager> filler) {
    MenuManager menu = new MenuManager();
    filler.accept(menu);
    bar.addDisposeListener(event -> menu.dispose());
    ActionContributionItem item =
        new ActionContributionItem(
            new LiveAction(text, IAction.AS_PUSH_BUTTON, () -> drop(menu, text)).withIcon(icon));
    item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
    return item;
  }

  private void drop(MenuManager menu, String buttonText) {
    Menu popup = menu.createContextMenu(bar);
    for (ToolItem button : bar.getItems()) {
      if (button.getText().equals(buttonText)) {
        popup.setLocation(
            bar.toDisplay(button.getBounds().x, button.getBounds().y + button.getBounds().height));
      }
    }
    popup.setVisible(true);
  }
}
