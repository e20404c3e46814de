package org.thalweg.workbench.ui;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.formats.load.Importers;
import org.thalweg.formats.load.Inspection;
import org.thalweg.model.io.InputException;

/** A dialog that asks how to read the shapes of a file into an open site. */
@NonNullByDefault({})
public abstract class ShapesDialog extends Dialog {
  protected final PlanDocument document;
  protected final Path file;
  protected final Inspection content;

  /** What the user is told once the dialog has closed. */
  protected List<String> warnings = List.of();

  protected ShapesDialog(Shell parent, PlanDocument document, Path file, Inspection content) {
    super(parent);
    this.document = document;
    this.file = file;
    this.content = content;
  }

  /** Looks into a file, and opens the dialog for what it holds. */
  protected static void ask(
      Shell parent, String title, Path file, Function<Inspection, ShapesDialog> dialogFor) {
    try {
      ShapesDialog dialog =
          dialogFor.apply(Waiting.get("Reading the file", monitor -> Importers.inspect(file)));
      if (dialog.open() == OK && !dialog.warnings.isEmpty()) {
        Prompts.inform(parent, title, String.join("\n\n", dialog.warnings));
      }
    } catch (InputException fault) {
      Prompts.error(parent, title, fault.getMessage());
    }
  }

  protected static Combo choice(
      Composite form, String title, Collection<String> items, String... first) {
    new Label(form, SWT.NONE).setText(title);
    Combo combo = new Combo(form, SWT.READ_ONLY);
    combo.setItems(first);
    items.forEach(combo::add);
    combo.select(0);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(combo);
    return combo;
  }

  protected static Text text(Composite form, String title, String hint) {
    new Label(form, SWT.NONE).setText(title);
    Text text = new Text(form, SWT.BORDER);
    text.setMessage(hint);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    return text;
  }
}
