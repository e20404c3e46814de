package org.thalweg.workbench.solving;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.views.common.ScrollingGrid;

/** The rule set, and the settings that belong to no one solver. */
final class GeneralPanel {
  private final List<RuleSet> ruleSets = RuleSets.all();
  private final ScrollingGrid page;
  private final Combo rules;
  private final Label description;
  private final SettingFields fields;
  private final String recorded;

  GeneralPanel(Composite parent, PlanRequest given, Runnable changed) {
    recorded = given.rules();
    page = new ScrollingGrid(parent);
    new Label(page.grid(), SWT.NONE).setText("&Rule set");
    rules = new Combo(page.grid(), SWT.READ_ONLY);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(rules);
    rules.setItems(ruleSets.stream().map(RuleSet::name).toArray(String[]::new));
    rules.select(ruleSets.stream().map(RuleSet::id).toList().indexOf(recorded));
    new Label(page.grid(), SWT.NONE).setText("");
    description = SettingFields.paragraph(page.grid(), "", 2);
    fields = new SettingFields(page.grid(), given.settings(), changed);
    PlanSettings.GENERAL.forEach(setting -> fields.add(setting.id(), setting));
    rules.addListener(
        SWT.Selection,
        event -> {
          describe();
          changed.run();
        });
    describe();
  }

  Control control() {
    return page;
  }

  SettingFields fields() {
    return fields;
  }

  String rules() {
    return chosen().map(RuleSet::id).orElse(recorded);
  }

  /** Other rules are never put in place of missing ones without the user's choice. */
  Optional<String> fault() {
    return chosen().isPresent()
        ? fields.fault()
        : Optional.of("The rule set \"" + recorded + "\" is not installed. Choose another.");
  }

  private Optional<RuleSet> chosen() {
    int index = rules.getSelectionIndex();
    return index < 0 ? Optional.empty() : Optional.of(ruleSets.get(index));
  }

  private void describe() {
    description.setText(Prompts.literal(chosen().map(RuleSet::description).orElse("")));
    page.fit();
  }
}
