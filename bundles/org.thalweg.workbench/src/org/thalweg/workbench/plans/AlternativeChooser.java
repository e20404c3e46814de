package org.thalweg.workbench.plans;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.editor.PlanCanvas;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.editor.document.PlanListener;
import org.thalweg.model.Alternative;
import org.thalweg.workbench.alternatives.Names;

/** A drop-down list of a file's alternatives, which picks the one that is shown. */
final class AlternativeChooser implements PlanListener {
  private static final int WIDTH = 200;

  private final PlanDocument document;
  private final Combo combo;

  AlternativeChooser(Composite parent, PlanCanvas canvas) {
    document = canvas.document();
    combo = new Combo(parent, SWT.READ_ONLY);
    combo.setToolTipText("The alternative that is shown");
    // In a narrow window the list gives way, not the tools.
    GridDataFactory.swtDefaults()
        .align(SWT.END, SWT.CENTER)
        .grab(true, false)
        .hint(WIDTH, SWT.DEFAULT)
        .minSize(WIDTH / 3, SWT.DEFAULT)
        .applyTo(combo);
    combo.addListener(
        SWT.Selection,
        event -> {
          document.show(document.site().getAlternatives().get(combo.getSelectionIndex()));
          canvas.control().setFocus();
        });
    document.addListener(this);
    combo.addDisposeListener(event -> document.removeListener(this));
    planChanged();
  }

  @Override
  public void planChanged() {
    List<Alternative> all = document.site().getAlternatives();
    List<String> titles = all.stream().map(Names::title).toList();
    if (!titles.equals(Arrays.asList(combo.getItems()))) {
      combo.setItems(titles.toArray(String[]::new));
    }
    combo.setEnabled(!all.isEmpty());
    document.alternative().map(all::indexOf).ifPresent(combo::select);
  }
}
