package org.thalweg.workbench.wizard;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.Planner;
import org.thalweg.workbench.files.Projects;
import org.thalweg.workbench.rules.RulePicker;
import org.thalweg.workbench.ui.Prompts;

/** The name of the project, and the rules that its plan must meet. */
@NonNullByDefault({})
final class RulesPage extends FormPage {
  private Text name;
  private RulePicker rules;
  private Label description;
  private Form.Choice<Units> units;
  private Text spacing;
  private String proposal = "";

  RulesPage() {
    super("Rules", "Name the project, and choose the rules that its plan must meet.");
  }

  @Override
  public void createControl(Composite parent) {
    Form form = new Form(parent, this::describe);
    name = form.text("Project n&ame:", "");
    form.row(
        "&Rules:",
        area -> {
          rules = new RulePicker(area, RuleSource.installed(RuleSets.DEFAULT), this::describe);
          return rules.control();
        });
    description = form.note("");
    units = form.choice("Show figures &in:");
    units.offer("The units of the rules", List.of(Units.values()), Units::title);
    if (UsualUnits.get() != units()) {
      units.choose(UsualUnits.get());
    }
    spacing = form.text("Manhole &spacing:", "");
    form.note(
        "The source files are copied into the project. Plan > Solve changes the rules and the solvers later.");
    setControl(form.area);
    describe();
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {

      name.selectAll();
    }
  }

  /** Fills in a free name like this one, unless the user has written another. */
  void propose(String wanted) {
    if (name != null && name.getText().equals(proposal)) {
      proposal = wanted;
      for (int number = 2; Projects.root().findMember(proposal) != null; number++) {
        proposal = wanted + " " + number;
      }
      name.setText(proposal);
    }
  }

  String projectName() {
    return name.getText().strip();
  }

  RuleSource rules() {
    return rules.source();
  }

  /** The rule file that was chosen, for the project to have a copy. */
  Optional<Path> file() {
    return rules.file();
  }

  Units units() {
    return units.chosen().or(() -> rules.rules().map(RuleSet::units)).orElse(Units.SI);
  }

  PlanSettings settings() throws InputException {
    Map<String, String> values = new HashMap<>();
    units.chosen().ifPresent(chosen -> values.put(Units.SETTING, chosen.id()));
    Form.length(spacing, "manhole spacing", units())
        .ifPresent(metres -> values.put(PlanSettings.MAX_SPACING, Double.toString(metres)));
    return PlanSettings.of(values);
  }

  @Override
  boolean check() throws InputException {
    Optional<String> objection =
        Projects.objection(Projects.root(), projectName()).or(rules::fault);
    if (objection.isPresent()) {
      throw new InputException(objection.get());
    }
    RuleSets.of(Planner.start(rules(), settings(), List.of()));
    return true;
  }

  private void describe() {
    description.setText(
        Prompts.literal(rules.description() + rules.warning().map(text -> " " + text).orElse("")));
    description.requestLayout();
    spacing.setMessage(
        rules
            .rules()
            .map(
                set ->
                    "Greatest, in %s; %s if left empty"
                        .formatted(
                            UsualUnits.lengths(units()),
                            units().length().withDecimals(0).plain(set.maxSpacing())))
            .orElse(""));
    validate();
  }
}
