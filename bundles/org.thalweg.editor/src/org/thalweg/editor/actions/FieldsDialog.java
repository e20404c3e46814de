package org.thalweg.editor.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.thalweg.editor.PlanCanvas;
import org.thalweg.editor.actions.Answers.Unusable;

/** Asks for a few values, and says while they are typed why they would not do. */
final class FieldsDialog extends Dialog {
  /** A label, and what its field holds at first. */
  record Field(String label, String text) {}

  /** Works out from the answers what OK would do, without doing it. */
  interface Reading {
    Runnable read(Answers answers) throws Unusable;
  }

  private final PlanCanvas canvas;
  private final String title;
  private final List<Field> fields;
  private final Reading reading;
  private final List<Text> texts = new ArrayList<>();
  private Consumer<String> showFault = fault -> {};

  FieldsDialog(PlanCanvas canvas, String title, List<Field> fields, Reading reading) {
    super(canvas.control().getShell());
    this.canvas = canvas;
    this.title = title;
    this.fields = fields;
    this.reading = reading;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title);
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    for (Field field : fields) {
      new Label(area, SWT.NONE).setText(field.label().replace("&", "&&") + ":");
      Text text = new Text(area, SWT.BORDER);
      text.setText(field.text());

      text.addListener(SWT.Modify, event -> check());
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(convertWidthInCharsToPixels(28), SWT.DEFAULT)
          .applyTo(text);
      texts.add(text);
    }
    Label fault = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(convertWidthInCharsToPixels(52), convertHeightInCharsToPixels(3))
        .applyTo(fault);
    showFault = reason -> fault.setText(reason.replace("&", "&&"));
    return area;
  }

  /** In the corner of the canvas, so that the preview of the edit stays in sight. */
  @Override
  @NonNullByDefault({})
  protected Point getInitialLocation(Point size) {
    return canvas.control().toDisplay(0, 0);
  }

  @Override
  public void create() {
    super.create();
    // Only the first: on GTK, a selection in one field takes away that in another.
    texts.get(0).selectAll();
    check();
  }

  @Override
  protected void okPressed() {
    // Read once more, since a re-design may have changed the plan while the dialog was open.
    check()
        .ifPresent(
            result -> {
              super.okPressed();
              result.run();
            });
  }

  @Override
  public boolean close() {
    canvas.feedback().clear();
    return super.close();
  }

  private Optional<Runnable> check() {
    Optional<Runnable> result = Optional.empty();
    canvas.feedback().clear();
    showFault.accept("");
    try {
      result =
          Optional.of(
              reading.read(
                  new Answers(canvas.document(), texts.stream().map(Text::getText).toList())));
    } catch (Unusable fault) {
      showFault.accept(String.valueOf(fault.getMessage()));
    }
    getButton(IDialogConstants.OK_ID).setEnabled(result.isPresent());
    return result;
  }
}
