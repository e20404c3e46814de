package org.thalweg.workbench.views.common;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.thalweg.workbench.ui.Prompts;

/** A sentence behind an icon, in a grid. It takes no room while it has nothing to say. */
public final class Notice {
  private final Composite row;
  private final Label label;
  private final GridData placement =
      GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).exclude(true).create();

  public Notice(Composite parent, Icon icon) {
    row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 2).applyTo(row);
    Label picture = new Label(row, SWT.NONE);
    picture.setImage(icon.image());
    GridDataFactory.swtDefaults().align(SWT.LEFT, SWT.TOP).applyTo(picture);
    label = new Label(row, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
    row.setLayoutData(placement);
    row.setVisible(false);
  }

  public Control control() {
    return row;
  }

  /** Shows a sentence, or hides the notice for an empty one. */
  public void say(String sentence) {
    String text = Prompts.literal(sentence);
    if (!text.equals(label.getText())) {
      label.setText(text);
      placement.exclude = text.isEmpty();
      row.setVisible(!text.isEmpty());
      row.getParent().layout(true, true);
    }
  }
}
