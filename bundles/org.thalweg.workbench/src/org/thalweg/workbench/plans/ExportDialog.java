package org.thalweg.workbench.plans;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.Exporter;
import org.thalweg.formats.registry.Format;
import org.thalweg.model.io.InputException;
import org.thalweg.model.settings.SettingDescriptor;
import org.thalweg.workbench.solving.SettingFields;
import org.thalweg.workbench.ui.Preferences;
import org.thalweg.workbench.views.common.Icon;
import org.thalweg.workbench.views.common.Notice;
import org.thalweg.workbench.views.common.ScrollingGrid;

/**
 * Asks for the settings that an exporter declares. It remembers them for each plan file, so that
 * one client's name never turns up on another's sheets.
 */
@NonNullByDefault({})
final class ExportDialog extends Dialog {
  private static final int WIDTH_IN_CHARS = 110;
  private static final int TALLEST_IN_LINES = 34;

  private final Format<Exporter> format;
  private final List<SettingDescriptor> declared;
  private final String memory;
  private final Map<String, String> values = new HashMap<>();
  private SettingFields fields;
  private Notice error;

  ExportDialog(Shell parent, Format<Exporter> format, Path plan) throws InputException {
    super(parent);
    this.format = format;
    declared = format.settings();
    memory =
        "export.%s.%s."
            .formatted(
                format.id(),
                UUID.nameUUIDFromBytes(plan.toString().getBytes(StandardCharsets.UTF_8)));
    declared.forEach(
        setting -> values.put(setting.id(), Preferences.get(memory + setting.id(), "")));
    values.values().removeIf(String::isEmpty);
  }

  /** What the user chose; empty if they cancelled. A format without settings asks nothing. */
  Optional<Map<String, String>> ask() {
    return declared.isEmpty() || open() == OK ? Optional.of(values) : Optional.empty();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Export " + format.name());
    Composite area = (Composite) super.createDialogArea(parent);
    ScrollingGrid page = new ScrollingGrid(area);
    error = new Notice(area, Icon.ERROR);
    SettingFields.paragraph(page.grid(), format.description(), 3);
    // An exporter takes its figures as they are typed, and SI leaves them so.
    fields = new SettingFields(page.grid(), Map.copyOf(values), Units.SI, this::check);
    declared.forEach(setting -> fields.add(setting.id(), setting));
    int width = convertWidthInCharsToPixels(WIDTH_IN_CHARS);
    int height = page.grid().computeSize(width - page.getVerticalBar().getSize().x, SWT.DEFAULT).y;
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(
            width,
            Math.min(
                height + convertHeightInCharsToPixels(1),
                convertHeightInCharsToPixels(TALLEST_IN_LINES)))
        .applyTo(page);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(IDialogConstants.OK_ID).setText("Export…");
    check();
  }

  @Override
  protected void okPressed() {
    values.clear();
    values.putAll(fields.values());
    declared.forEach(
        setting -> Preferences.put(memory + setting.id(), values.getOrDefault(setting.id(), "")));
    super.okPressed();
  }

  private void check() {
    Optional<String> fault = fields.fault();
    error.say(fault.orElse(""));
    getButton(IDialogConstants.OK_ID).setEnabled(fault.isEmpty());
  }
}
