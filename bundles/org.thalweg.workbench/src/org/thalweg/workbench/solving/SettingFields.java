package org.thalweg.workbench.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.settings.SettingDescriptor;
import org.thalweg.planning.run.ShownSetting;
import org.thalweg.workbench.ui.Prompts;

/** Fields for declared settings, in a grid of three columns: name, value and description. */
public final class SettingFields {
  private static final int FIELD_WIDTH = 90;
  private static final int TEXT_WIDTH = 220;

  private record Field(
      String key, SettingDescriptor setting, Control control, Supplier<String> value) {}

  private final Composite grid;
  private final Map<String, String> given;
  private final Units units;
  private final Runnable changed;
  private final List<Field> fields = new ArrayList<>();

  public SettingFields(Composite grid, Map<String, String> given, Units units, Runnable changed) {
    this.units = units;
    this.grid = grid;
    this.given = given;
    this.changed = changed;
  }

  /** A label that wraps, over some columns of a grid. */
  public static Label paragraph(Composite grid, String text, int columns) {
    Label label = new Label(grid, SWT.WRAP);
    label.setText(Prompts.literal(text));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(columns, 1)
        .hint(FIELD_WIDTH, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  public void add(String key, SettingDescriptor setting) {
    new Label(grid, SWT.NONE).setText(Prompts.literal(shown(setting).name()));
    String value = given.getOrDefault(key, setting.standard());
    Field field =
        switch (setting.type()) {
          case BOOLEAN -> checkBox(key, setting, value);
          case CHOICE -> choice(key, setting, value);
          case INTEGER, NUMBER, TEXT -> typed(key, setting, value);
        };
    int width = setting.type() == SettingDescriptor.Type.TEXT ? TEXT_WIDTH : FIELD_WIDTH;
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(field.control() instanceof Text ? width : SWT.DEFAULT, SWT.DEFAULT)
        .applyTo(field.control());
    paragraph(grid, setting.description(), 1);
    fields.add(field);
  }

  /** Greys the fields whose keys have no bearing on the run. They then keep their given values. */
  void enable(Predicate<String> matters) {
    fields.forEach(field -> field.control().setEnabled(matters.test(field.key())));
  }

  /** The values that were given, or that differ from their defaults. */
  public Map<String, String> values() {
    Map<String, String> values = new TreeMap<>();
    for (Field field : fields) {
      String value = valueOf(field);
      boolean chosen = given.containsKey(field.key()) || !value.equals(field.setting().standard());
      if (chosen && !value.isEmpty()) {
        values.put(field.key(), value);
      }
    }
    return values;
  }

  /** What is wrong with the first value that is not allowed. */
  public Optional<String> fault() {
    return fields.stream()
        .filter(field -> field.control().getEnabled() && !valueOf(field).isEmpty())
        .flatMap(
            field ->
                shown(field.setting()).fault(valueOf(field)).stream()
                    .map(fault -> shown(field.setting()).name() + " " + fault + "."))
        .findFirst();
  }

  private String valueOf(Field field) {
    return field.control().getEnabled()
        ? field.value().get().strip()
        : given.getOrDefault(field.key(), "");
  }

  private Field checkBox(String key, SettingDescriptor setting, String value) {
    Button box = new Button(grid, SWT.CHECK);
    box.setSelection(Boolean.parseBoolean(value));
    box.addListener(SWT.Selection, event -> changed.run());
    return new Field(key, setting, box, () -> Boolean.toString(box.getSelection()));
  }

  private Field choice(String key, SettingDescriptor setting, String value) {
    Combo combo = new Combo(grid, SWT.READ_ONLY);
    combo.setItems(setting.choices().toArray(String[]::new));
    combo.setText(setting.choices().contains(value) ? value : setting.standard());
    combo.addListener(SWT.Selection, event -> changed.run());
    return new Field(key, setting, combo, combo::getText);
  }

  private Field typed(String key, SettingDescriptor setting, String value) {
    Text text = new Text(grid, SWT.BORDER);
    ShownSetting shown = shown(setting);
    text.setText(shown.shown(value));
    text.setMessage(setting.standard().isEmpty() ? "not set" : setting.standard());
    text.setToolTipText("Takes " + shown.allowedValues());
    text.addListener(SWT.Modify, event -> changed.run());
    // What is left alone must not change by being rounded for show.
    Supplier<String> kept =
        () -> text.getText().equals(shown.shown(value)) ? value : shown.kept(text.getText());
    return new Field(key, setting, text, kept);
  }

  private ShownSetting shown(SettingDescriptor setting) {
    return ShownSetting.of(setting, units);
  }
}
