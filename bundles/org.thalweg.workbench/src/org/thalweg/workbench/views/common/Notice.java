package org.thalweg.workbench.views.common;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.thalweg.workbench.ui.Prompts;

/** A sentence behind an icon, in a grid. It takes no room while it has nothing to say. */
public final class Notice extends Composite {
  private final Label label;
  private final GridData placement =
      GridDataFactory.fillDefaults().grab(true, false).exclude(true).create();

  public Notice(Composite parent, Icon icon) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 2).applyTo(this);
    Label picture = new Label(this, SWT.NONE);
    picture.setImage(icon.image());
    GridDataFactory.swtDefaults().align(SWT.LEFT, SWT.TOP).applyTo(picture);
    label = new Label(this, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
    placement.widthHint = 1;
    setLayoutData(placement);
    setVisible(false);
  }

  /** Shows a sentence, or hides the notice for an empty one. */
  public void say(String sentence) {
    String text = Prompts.literal(sentence);
    if (!text.equals(label.getText())) {
      label.setText(text);
      placement.exclude = text.isEmpty();
      setVisible(!text.isEmpty());
      getParent().layout(true, true);
    }
  }
}
