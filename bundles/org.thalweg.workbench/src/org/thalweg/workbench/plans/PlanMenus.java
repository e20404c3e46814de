package org.thalweg.workbench.plans;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.thalweg.formats.save.Exporters;
import org.thalweg.workbench.solving.AutoDesign;
import org.thalweg.workbench.ui.Icons;
import org.thalweg.workbench.ui.Prompts;

/** The parts of the menu bar that come from the active plan. Each entry in plugin.xml names one. */
@NonNullByDefault({})
public final class PlanMenus extends CompoundContributionItem implements IExecutableExtension {
  private String part;

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    part = (String) data;
  }

  @Override
  protected IContributionItem[] getContributionItems() {
    Optional<PlanEditor> plan = PlanEditor.active();
    MenuManager items = new MenuManager();
    switch (part) {
      case "history" -> {
        Optional<CommandStack> stack = plan.map(editor -> editor.document().commandStack());
        items.add(
            step(
                IWorkbenchCommandConstants.EDIT_UNDO,
                "Undo",
                "undo",
                stack.map(CommandStack::getUndoCommand)));
        items.add(
            step(
                IWorkbenchCommandConstants.EDIT_REDO,
                "Redo",
                "redo",
                stack.map(CommandStack::getRedoCommand)));
      }
      case "edits" -> plan.ifPresent(editor -> editor.actions().fillPlanMenu(items));
      case "view" ->
          plan.ifPresent(
              editor -> {
                editor.actions().fillViewMenu(items);
                items.add(UnitsMenu.of(editor.document()));
              });
      case "tools" -> plan.ifPresent(editor -> editor.actions().fillToolsMenu(items));
      case "autoDesign" -> items.add(autoDesignSwitch());
      case "exports" ->
          Exporters.all().forEach(format -> items.add(new ExportAction(format, plan)));
      default -> throw new IllegalStateException("plugin.xml names no known menu: " + part);
    }
    return Arrays.stream(items.getItems())
        .map(
            item ->
                item instanceof ActionContributionItem action
                    ? new KeyedItem(action.getAction())
                    : item)
        .toArray(IContributionItem[]::new);
  }

  private static IAction autoDesignSwitch() {
    IAction toggle =
        new Action("Design After &Each Edit", IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            AutoDesign.setOn(!AutoDesign.isOn());
          }
        };
    toggle.setChecked(AutoDesign.isOn());
    return toggle;
  }

  private static IContributionItem step(
      String command, String verb, String icon, Optional<Command> edit) {
    var item =
        new CommandContributionItemParameter(
            PlatformUI.getWorkbench().getWorkbenchWindows()[0],
            null,
            command,
            CommandContributionItem.STYLE_PUSH);
    item.label = "&" + verb + edit.map(each -> " " + Prompts.literal(each.getLabel())).orElse("");
    item.icon = Icons.named(icon);
    return new CommandContributionItem(item);
  }
}
