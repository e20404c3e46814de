package org.thalweg.workbench.plans;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.thalweg.workbench.ui.Icons;
import org.thalweg.workbench.ui.Prompts;

/** A line of advice with one button, at the top of an editor. */
final class Banner {
  private Banner() {}

  static void show(Composite editor, String text, String offer, Runnable accepted) {
    Composite banner = new Composite(editor, SWT.NONE);
    banner.moveAbove(null);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(banner);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(8, 4).applyTo(banner);
    Label advice = new Label(banner, SWT.WRAP);
    advice.setText(Prompts.literal(text));
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(advice);
    Button button = new Button(banner, SWT.PUSH);
    button.setText(offer);
    button.addListener(SWT.Selection, event -> accepted.run());
    ToolItem close = new ToolItem(new ToolBar(banner, SWT.FLAT), SWT.PUSH);
    close.setImage(Icons.image("close", editor));
    close.setToolTipText("Close");
    close.addListener(
        SWT.Selection,
        event -> {
          banner.dispose();
          editor.layout();
        });
    editor.layout(true, true);
  }
}
