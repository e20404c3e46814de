package org.thalweg.workbench.solving;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.thalweg.engineering.files.RuleSettings;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.workbench.rules.RulePicker;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.views.common.ScrollingGrid;

/** The rule set, and the settings that belong to no one solver. */
final class GeneralPanel {
  private final ScrollingGrid page;
  private final RulePicker rules;
  private final Label description;
  private final SettingFields fields;

  GeneralPanel(Composite parent, PlanRequest given, Runnable changed) {
    page = new ScrollingGrid(parent);
    new Label(page.grid(), SWT.NONE).setText("&Rule set");
    rules =
        new RulePicker(
            page.grid(),
            given.rules(),
            () -> {
              describe();
              changed.run();
            });
    GridDataFactory.swtDefaults().span(2, 1).applyTo(rules.control());
    new Label(page.grid(), SWT.NONE).setText("");
    description = SettingFields.paragraph(page.grid(), "", 2);
    fields = new SettingFields(page.grid(), given.settings(), unitsOf(given), changed);
    // The units are chosen in the View menu, since they change no plan.
    PlanSettings.GENERAL.stream()
        .filter(setting -> !setting.id().equals(Units.SETTING))
        .forEach(setting -> fields.add(setting.id(), setting));
    describe();
  }

  Control control() {
    return page;
  }

  SettingFields fields() {
    return fields;
  }

  RuleSource rules() {
    return rules.source();
  }

  Optional<String> fault() {
    return rules.fault().or(fields::fault);
  }

  Optional<String> warning() {
    return rules.warning();
  }

  private static Units unitsOf(PlanRequest request) {
    try {
      return RuleSettings.apply(request.rules(), request.settings()).units();
    } catch (InputException unusable) {
      return Units.SI;
    }
  }

  private void describe() {
    description.setText(Prompts.literal(rules.description()));
    page.fit();
  }
}
