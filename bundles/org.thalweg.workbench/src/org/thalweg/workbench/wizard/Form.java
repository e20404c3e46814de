package org.thalweg.workbench.wizard;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.io.InputException;

/** Labelled fields in two columns, which all report their changes to one listener. */
final class Form {
  final Composite area;
  final Runnable changed;

  /** A drop-down list whose first line leaves the choice to Thalweg. */
  static final class Choice<T> {
    private final Combo combo;
    private List<T> values = List.of();

    private Choice(Combo combo) {
      this.combo = combo;
    }

    void offer(String unset, List<T> offered, Function<T, String> name) {
      values = offered;
      combo.setItems(unset);
      offered.forEach(value -> combo.add(name.apply(value)));
      combo.select(0);
      combo.setEnabled(!offered.isEmpty());
    }

    /** A list that is greyed has no choice. */
    void enable(boolean enabled) {
      combo.setEnabled(enabled && !values.isEmpty());
    }

    void choose(T value) {
      combo.select(values.indexOf(value) + 1);
    }

    Optional<T> chosen() {
      int line = combo.getSelectionIndex();
      return line > 0 && combo.getEnabled() ? Optional.of(values.get(line - 1)) : Optional.empty();
    }
  }

  Form(Composite parent, Runnable changed) {
    this.changed = changed;
    area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(12, 8).applyTo(area);
  }

  /** Adds a row, whose control the factory makes in the given parent. */
  <C extends Control> C row(String label, Function<Composite, C> factory) {
    Label name = new Label(area, SWT.NONE);
    name.setText(label);
    C control = factory.apply(area);
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(control);
    return control;
  }

  Text text(String label, String hint) {
    Text text = row(label, parent -> new Text(parent, SWT.BORDER));
    text.setMessage(hint);
    text.addListener(SWT.Modify, event -> changed.run());
    return text;
  }

  <T> Choice<T> choice(String label) {
    Combo combo = row(label, parent -> new Combo(parent, SWT.READ_ONLY));
    combo.addListener(SWT.Selection, event -> changed.run());
    return new Choice<>(combo);
  }

  /** Adds a row whose control takes the spare height. */
  <C extends Control> C tallRow(String label, Function<Composite, C> factory) {
    C control = row(label, factory);
    GridDataFactory.fillDefaults().grab(true, true).hint(200, 80).applyTo(control);
    Control[] children = area.getChildren();
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .applyTo(children[children.length - 2]);
    return control;
  }

  /** A paragraph in the column of the fields. */
  Label note(String text) {
    Label note = row("", parent -> new Label(parent, SWT.WRAP));
    note.setText(text);
    return note;
  }

  static Optional<String> filled(Text field) {
    return Optional.of(field.getText().strip())
        .filter(text -> !text.isEmpty() && field.getEnabled());
  }

  /** A length that may be left out, in metres. A bare number is in the given units. */
  static OptionalDouble length(Text field, String what, Units units) throws InputException {
    Optional<String> text = filled(field);
    try {
      return text.isEmpty()
          ? OptionalDouble.empty()
          : OptionalDouble.of(units.length().parse(text.get()));
    } catch (InputException unusable) {
      throw new InputException("The " + what + ": " + unusable.getMessage(), unusable);
    }
  }
}
