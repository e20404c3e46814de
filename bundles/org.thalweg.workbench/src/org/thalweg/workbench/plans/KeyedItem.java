package org.thalweg.workbench.plans;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/**
 * A menu item that shows the key which its action's tool tip names, without binding it. The keys of
 * the canvas are bare letters, which an accelerator would take from every text field.
 */
@NonNullByDefault({})
final class KeyedItem extends ContributionItem {
  private static final Pattern KEY = Pattern.compile("^[^\n]* \\(([^\n]+)\\)(\n|$)");

  private final IAction action;
  private MenuItem item;

  KeyedItem(IAction action) {
    this.action = action;
  }

  @Override
  public void fill(Menu menu, int index) {
    int style =
        switch (action.getStyle()) {
          case IAction.AS_CHECK_BOX -> SWT.CHECK;
          case IAction.AS_RADIO_BUTTON -> SWT.RADIO;
          default -> SWT.PUSH;
        };
    item = new MenuItem(menu, style, index < 0 ? menu.getItemCount() : index);
    Matcher key = KEY.matcher(Objects.toString(action.getToolTipText(), ""));
    item.setText(action.getText() + (key.find() ? "\t" + key.group(1) : ""));
    if (action.getImageDescriptor() != null) {
      item.setImage(
          JFaceResources.getResources().createImageWithDefault(action.getImageDescriptor()));
    }
    item.setEnabled(action.isEnabled());
    item.setSelection(action.isChecked());
    item.addListener(
        SWT.Selection,
        event -> {
          // A radio item is also told when it loses its mark.
          if (style != SWT.RADIO || ((MenuItem) event.widget).getSelection()) {
            action.run();
          }
        });
  }

  @Override
  public void dispose() {
    if (item != null) {
      item.dispose();
    }
  }
}
