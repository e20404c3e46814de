package org.thalweg.workbench.views.properties;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.views.common.Phrases;
import org.thalweg.workbench.views.properties.Property.Entry;
import org.thalweg.workbench.views.properties.Property.Fact;
import org.thalweg.workbench.views.properties.Property.Flag;
import org.thalweg.workbench.views.properties.Property.Heading;
import org.thalweg.workbench.views.properties.Property.Prose;

/** The controls of one property. Enter or leaving a field sets it, and Escape takes typing back. */
final class PropertyLine {
  private static final int NARROWEST = 40;
  private static final int TALL_LINES = 4;

  private final PropertyForm form;
  private final List<Control> controls = new ArrayList<>();
  private final Control value;
  private Property property;
  private boolean typed;

  PropertyLine(PropertyForm form, Composite body, Property property) {
    this.form = form;
    this.property = property;
    if (property instanceof Entry entry) {
      value = field(body, entry);
    } else if (property instanceof Flag) {
      value = checkBox(body);
    } else if (property instanceof Fact) {
      label(body, property.name());
      value = sentence(body, 2, 0);
    } else if (property instanceof Heading) {
      value = sentence(body, 3, body.getChildren().length == 0 ? 0 : 8);
      value.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    } else {
      value = sentence(body, 3, 0);
    }
  }

  /** Whether these controls can show another property. */
  boolean suits(Property other) {
    if (other instanceof Entry next
        && property instanceof Entry shown
        && !next.unit().equals(shown.unit())) {
      return false;
    }
    return other.getClass() == property.getClass()
        && (other instanceof Heading || other.name().equals(property.name()));
  }

  void show(Property next, boolean dropTyping) {
    property = next;
    if (next instanceof Entry entry && value instanceof Text field) {
      field.setMessage(entry.hint());
      if ((dropTyping || !typed) && !text(field).equals(entry.value())) {
        field.setText(entry.value());
        typed = false;
      }
      typed &= !dropTyping;
    } else if (next instanceof Flag flag && value instanceof Button box) {
      box.setGrayed(flag.value().isEmpty());
      box.setSelection(flag.value().orElse(true));
    } else if (value instanceof Label label) {
      label.setText(Prompts.literal(Phrases.unbroken(words(next))));
    }
  }

  /** Sets what has been typed, or takes it back if it is refused. */
  void finishTyping() {
    if (value instanceof Text field && !commit(field)) {
      show(property, true);
    }
  }

  void dispose() {
    typed = false;
    controls.forEach(Control::dispose);
  }

  private static String words(Property shown) {
    if (shown instanceof Fact fact) {
      return fact.value();
    }
    return shown instanceof Prose prose ? prose.value() : shown.name();
  }

  private Label label(Composite body, String text) {
    Label label = new Label(body, SWT.NONE);
    label.setText(text);
    controls.add(label);
    return label;
  }

  private Label sentence(Composite body, int columns, int gapAbove) {
    Label label = new Label(body, SWT.WRAP);
    wide(columns).indent(0, gapAbove).applyTo(label);
    controls.add(label);
    return label;
  }

  private Button checkBox(Composite body) {
    Button box = new Button(body, SWT.CHECK);
    box.setText(property.name());
    wide(3).applyTo(box);
    box.addListener(SWT.Selection, event -> toggle());
    controls.add(box);
    return box;
  }

  private Text field(Composite body, Entry entry) {
    Label name = label(body, entry.name());
    Text field =
        new Text(
            body, SWT.BORDER | (entry.tall() ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE));
    controls.add(field);
    if (entry.tall()) {
      wide(3).applyTo(name);
      wide(3).hint(NARROWEST, TALL_LINES * field.getLineHeight()).applyTo(field);
      field.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
    } else {
      wide(entry.unit().isEmpty() ? 2 : 1).applyTo(field);
    }
    if (!entry.unit().isEmpty()) {
      label(body, entry.unit());
    }
    field.addListener(SWT.Modify, event -> typed = true);
    field.addListener(SWT.DefaultSelection, event -> commit(field));
    field.addListener(SWT.FocusOut, event -> finishTyping());
    field.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            show(property, true);
            form.clearRefusal();
          }
        });
    return field;
  }

  private boolean commit(Text field) {
    if (typed && property instanceof Entry entry) {
      String text = text(field);
      typed = !text.equals(entry.value()) && !form.attempt(entry.name(), entry.change(), text);
    }
    return !typed;
  }

  private void toggle() {
    if (property instanceof Flag flag
        && !form.attempt("\"" + flag.name() + "\"", flag.change(), !flag.value().orElse(false))) {
      show(flag, true);
    }
  }

  private static String text(Text field) {
    return field.getText().replace("\r\n", "\n");
  }

  private static GridDataFactory wide(int columns) {
    return GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(columns, 1)
        .hint(NARROWEST, SWT.DEFAULT);
  }
}
