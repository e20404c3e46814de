package org.thalweg.workbench.compare;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.thalweg.editor.figures.Colouring;
import org.thalweg.editor.figures.LegendSamples;
import org.thalweg.editor.figures.Mark;
import org.thalweg.editor.figures.Scene;

/** The key under the maps. Each kind of difference has a tick box that shows or hides it. */
final class Legend {
  private final Composite control;
  private final Runnable changed;
  private final Set<Mark.Kind> hidden = EnumSet.noneOf(Mark.Kind.class);

  Legend(Composite parent, Runnable changed) {
    this.changed = changed;
    control = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().margins(6, 2).spacing(0).center(true).applyTo(control);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(control);
  }

  boolean shows(Mark mark) {
    return !hidden.contains(mark.kind());
  }

  /**
   * Explains the colours of some maps.
   *
   * @param kinds the differences that they have; empty if the overlay is off
   */
  void show(List<Scene> scenes, Optional<Set<Mark.Kind>> kinds) {
    Stream.of(control.getChildren()).forEach(Control::dispose);
    Colouring colouring = scenes.get(0).colourScale().colouring();
    if (colouring != Colouring.PLAIN) {
      label(entry(), scenes.get(0).colourScale().heading() + ":");
    }
    LegendSamples.addAll(scenes, text -> label(entry(), text).getParent());
    if (kinds.filter(Set::isEmpty).isPresent()) {
      label(control, "No plan differs from the baseline.");
    }
    for (Mark.Kind kind : kinds.orElse(Set.of())) {
      Button tick = new Button(entry(), SWT.CHECK);
      tick.setText(kind.title());
      tick.setSelection(!hidden.contains(kind));
      tick.addListener(
          SWT.Selection,
          event -> {
            if (tick.getSelection() ? hidden.remove(kind) : hidden.add(kind)) {
              changed.run();
            }
          });
      LegendSamples.add(tick.getParent(), scenes.get(0), kind);
    }
    control.getParent().layout(true, true);
  }

  private Composite entry() {
    Composite entry = new Composite(control, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .spacing(2, 0)
        .extendedMargins(0, 12, 1, 1)
        .applyTo(entry);
    return entry;
  }

  private static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    return label;
  }
}
