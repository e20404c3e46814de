package org.thalweg.workbench.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.thalweg.engineering.extensions.RuleExtensions;
import org.thalweg.engineering.extensions.Slot;
import org.thalweg.engineering.extensions.Strictness;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.extensions.Declared;
import org.thalweg.model.settings.SettingDescriptor;
import org.thalweg.workbench.views.common.ScrollingGrid;

/** The cost models, load models and checks of plug-ins, with the settings that they declare. */
final class PluginPanel {
  /** The settings of one model, which count only while it is chosen. */
  private record Model(String option, String id, SettingFields fields) {}

  private final ScrollingGrid page;
  private final SettingFields always;
  private final List<Model> models = new ArrayList<>();
  private final List<String> absences = new ArrayList<>();

  PluginPanel(Composite parent, Map<String, String> given, Runnable changed) {
    page = new ScrollingGrid(parent);
    always =
        new SettingFields(
            page.grid(),
            given,
            Units.SI,
            () -> {
              enableChosen();
              changed.run();
            });
    addModels(RuleExtensions.COSTS, "Prices", given, changed);
    addModels(RuleExtensions.LOADS, "Loads", given, changed);
    for (Declared<?> check : RuleExtensions.CHECKS.installed()) {
      heading("Check: " + check.name());
      SettingDescriptor strictness = Strictness.setting(check);
      always.add(strictness.id(), strictness);
      check.settings().forEach(each -> always.add(RuleExtensions.CHECKS.key(check, each), each));
    }
    Strictness.missing(given)
        .forEach(
            id -> absences.add("The check \"" + id + "\" is not installed, so it is dropped."));
    enableChosen();
  }

  boolean isEmpty() {
    return page.grid().getChildren().length == 0;
  }

  Control control() {
    return page;
  }

  Map<String, String> values() {
    Map<String, String> values = new TreeMap<>(always.values());
    chosen().forEach(model -> values.putAll(model.fields().values()));
    return values;
  }

  Optional<String> fault() {
    return always
        .fault()
        .or(() -> chosen().stream().flatMap(model -> model.fields().fault().stream()).findFirst());
  }

  /** A warning for each thing that the alternative was made with, and that is not installed. */
  List<String> absences() {
    return absences;
  }

  private void addModels(Slot<?> slot, String name, Map<String, String> given, Runnable changed) {
    List<String> ids = new ArrayList<>(List.of(Slot.OWN));
    slot.installed().forEach(model -> ids.add(model.id()));
    String recorded = given.getOrDefault(slot.option(), Slot.OWN);
    if (!ids.contains(recorded)) {
      absences.add(
          "The %s \"%s\" is not installed, so the rule set's own is chosen."
              .formatted(slot.kind(), recorded));
    }
    if (ids.size() == 1) {
      return;
    }
    heading(name);
    always.add(
        slot.option(),
        SettingDescriptor.builder(slot.option(), SettingDescriptor.Type.CHOICE)
            .name("Model")
            .description("The rule set's own, or a plug-in's " + slot.kind() + ".")
            .standard(Slot.OWN)
            .choices(ids)
            .build());
    for (Declared<?> model : slot.installed()) {
      SettingFields.paragraph(page.grid(), model.id() + ": " + model.description(), 3);
      SettingFields fields =
          new SettingFields(
              page.grid(), model.id().equals(recorded) ? given : Map.of(), Units.SI, changed);
      model.settings().forEach(setting -> fields.add(slot.key(model, setting), setting));
      models.add(new Model(slot.option(), model.id(), fields));
    }
  }

  private void heading(String text) {
    SettingFields.paragraph(page.grid(), text, 3)
        .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
  }

  private List<Model> chosen() {
    Map<String, String> values = always.values();
    return models.stream().filter(model -> model.id().equals(values.get(model.option()))).toList();
  }

  private void enableChosen() {
    List<Model> chosen = chosen();
    models.forEach(model -> model.fields().enable(key -> chosen.contains(model)));
  }
}
