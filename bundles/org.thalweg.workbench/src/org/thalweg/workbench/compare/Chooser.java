package org.thalweg.workbench.compare;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/**
 * A label and a drop-down list, in two cells of a grid.
 *
 * @param <T> what is chosen
 */
final class Chooser<T> {
  private final Combo combo;
  private List<T> choices = List.of();

  Chooser(Composite parent, String label, Consumer<T> chosen) {
    new Label(parent, SWT.NONE).setText(label);
    combo = new Combo(parent, SWT.READ_ONLY);
    combo.addListener(
        SWT.Selection, event -> chosen.accept(choices.get(combo.getSelectionIndex())));
  }

  /** Gives it a width in points, whatever its choices. */
  Chooser<T> sized(int width) {
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(combo);
    return this;
  }

  void offer(List<T> next, Function<T, String> title, T current) {
    choices = next;
    combo.setItems(next.stream().map(title).toArray(String[]::new));
    combo.select(next.indexOf(current));
  }
}
