package org.thalweg.workbench.plans;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.units.Units;

/** Chooses the units in which the plans of a file are shown and exported. */
final class UnitsMenu {
  private UnitsMenu() {}

  static MenuManager of(PlanDocument document) {
    MenuManager menu = new MenuManager("&Units");
    menu.add(choice(document, "As the &Rules Say", Optional.empty()));
    for (Units units : Units.values()) {
      menu.add(choice(document, "&" + units.title(), Optional.of(units)));
    }
    return menu;
  }

  private static IAction choice(PlanDocument document, String text, Optional<Units> units) {
    IAction choice =
        new Action(text, IAction.AS_RADIO_BUTTON) {
          @Override
          public void run() {
            if (isChecked()) {
              document.execute(document.edits().setUnits(units));
            }
          }
        };
    String chosen =
        document
            .alternative()
            .map(shown -> Objects.toString(shown.getSettings().get(Units.SETTING), ""))
            .orElse("");
    choice.setChecked(chosen.equals(units.map(Units::id).orElse("")));
    choice.setEnabled(document.alternative().isPresent());
    return choice;
  }
}
