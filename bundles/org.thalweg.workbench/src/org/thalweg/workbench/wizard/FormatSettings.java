package org.thalweg.workbench.wizard;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.settings.SettingDescriptor;
import org.thalweg.workbench.solving.SettingFields;

/** Fields for the settings that a file's importer declares. Without any, it takes no room. */
final class FormatSettings {
  private final Composite grid;
  private final Runnable changed;
  private SettingFields fields;
  private List<SettingDescriptor> offered = List.of();

  FormatSettings(Form form, Runnable changed) {
    this.changed = changed;
    grid = form.row("", parent -> new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(12, 8).applyTo(grid);
    fields = new SettingFields(grid, Map.of(), Units.SI, changed);
    show(false);
  }

  /** What the user has typed stays while the settings on offer are the same. */
  void offer(List<SettingDescriptor> settings) {
    if (settings.equals(offered)) {
      return;
    }
    offered = settings;
    List.of(grid.getChildren()).forEach(Control::dispose);
    fields = new SettingFields(grid, Map.of(), Units.SI, changed);
    settings.forEach(setting -> fields.add(setting.id(), setting));
    show(!settings.isEmpty());
  }

  Map<String, String> values() {
    return fields.values();
  }

  Optional<String> fault() {
    return fields.fault();
  }

  private void show(boolean shown) {
    List<Control> all = List.of(grid.getParent().getChildren());
    for (Control control : List.of(all.get(all.indexOf(grid) - 1), grid)) {
      GridData place = control.getLayoutData() instanceof GridData own ? own : new GridData();
      place.exclude = !shown;
      control.setLayoutData(place);
      control.setVisible(shown);
    }
    grid.getParent().layout(true, true);
  }
}
