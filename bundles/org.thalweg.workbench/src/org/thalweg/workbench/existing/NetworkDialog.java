package org.thalweg.workbench.existing;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.Importer;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.load.Importers;
import org.thalweg.formats.load.NetworkReader;
import org.thalweg.formats.registry.Format;
import org.thalweg.model.io.InputException;
import org.thalweg.workbench.rules.RulePicker;
import org.thalweg.workbench.solving.SettingFields;
import org.thalweg.workbench.ui.FileChooser;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.views.common.Icon;
import org.thalweg.workbench.views.common.Notice;

/** Asks for a network's file and how to read it. It stays open until the file has been taken. */
@NonNullByDefault({})
final class NetworkDialog extends Dialog {
  /** Does something with the network, and returns its warnings. */
  interface Use {
    List<String> take(Path file, NetworkReader reader, RuleSource rules) throws InputException;
  }

  private static final List<LengthUnit> UNITS =
      List.of(LengthUnit.METRE, LengthUnit.FOOT, LengthUnit.US_SURVEY_FOOT, LengthUnit.MILLIMETRE);
  private static final String AS_STATED = "As the file states";

  private final String title;
  private final RuleSource usualRules;
  private final Use use;
  private Text file;
  private Text layer;
  private Text crs;
  private Combo unit;
  private RulePicker rules;
  private Button ownFlows;
  private Composite formatGrid;
  private SettingFields formatFields;
  private String formatId = "";
  private Notice error;

  NetworkDialog(Shell parent, String title, RuleSource usualRules, Use use) {
    super(parent);
    this.title = title;
    this.usualRules = usualRules;
    this.use = use;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title);
    Composite area = (Composite) super.createDialogArea(parent);
    Composite form = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(form);
    file = text(form, "&File", "LandXML, SWMM, a workbook or pipes.csv");
    GridDataFactory.fillDefaults().hint(convertWidthInCharsToPixels(52), SWT.DEFAULT).applyTo(file);
    Button browse = new Button(form, SWT.PUSH);
    browse.setText("&Browse…");
    browse.addListener(SWT.Selection, event -> browse());
    layer = text(form, "&Network", "All that the file holds");
    crs = text(form, "&Coordinate system", AS_STATED + ", or such as EPSG:27700");
    new Label(form, SWT.NONE).setText("&Unit of coordinates");
    unit = wide(new Combo(form, SWT.READ_ONLY));
    unit.add(AS_STATED);
    UNITS.forEach(each -> unit.add(each.plural()));
    unit.select(0);
    new Label(form, SWT.NONE).setText("&Rules");
    rules = new RulePicker(form, usualRules, () -> {});
    wide(rules.control());
    new Label(form, SWT.NONE);
    ownFlows = wide(new Button(form, SWT.CHECK));
    ownFlows.setText("Use the file's &own flows, if it has any, in place of the rules' loads");
    ownFlows.setSelection(true);
    formatGrid = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(formatGrid);
    GridDataFactory.fillDefaults().exclude(true).applyTo(formatGrid);
    formatFields = new SettingFields(formatGrid, Map.of(), Units.SI, () -> {});
    file.addListener(SWT.Modify, event -> offerFormatSettings());
    error = new Notice(area, Icon.ERROR);
    return area;
  }

  /** What the user has typed stays while the file is of the same format. */
  private void offerFormatSettings() {
    Format<Importer> format;
    try {
      format = Importers.networkFormatOf(path());
    } catch (InputException toldOnOk) {
      return;
    }
    if (format.id().equals(formatId)) {
      return;
    }
    formatId = format.id();
    List.of(formatGrid.getChildren()).forEach(Control::dispose);
    formatFields = new SettingFields(formatGrid, Map.of(), Units.SI, () -> {});
    format.settings().forEach(setting -> formatFields.add(setting.id(), setting));
    GridDataFactory.fillDefaults().exclude(format.settings().isEmpty()).applyTo(formatGrid);
    formatGrid.setVisible(!format.settings().isEmpty());
    fitHeight();
  }

  private void fitHeight() {
    getShell().layout(true, true);
    getShell().setSize(getShell().computeSize(getShell().getClientArea().width, SWT.DEFAULT));
  }

  @Override
  protected void okPressed() {
    try {
      Path path = path();
      Optional<String> fault = rules.fault().or(formatFields::fault);
      if (fault.isPresent()) {
        throw new InputException(fault.get());
      }
      List<String> warnings = use.take(path, reader(path), rules.source());
      Shell parent = getParentShell();
      super.okPressed();
      if (!warnings.isEmpty()) {
        Prompts.inform(
            parent, title, plain(String.join("\n\n", warnings).replace(path + ": ", "The file ")));
      }
    } catch (InputException fault) {
      error.say(plain(String.valueOf(fault.getMessage())));
      fitHeight();
    }
  }

  /** A reader's message, naming our fields where it names options. */
  private static String plain(String message) {
    return message
        .replaceAll("--(existing-)?layer", "“Network”")
        .replaceAll("--(existing-)?crs", "“Coordinate system”")
        .replaceAll("--(existing|input)-units", "“Unit of coordinates”");
  }

  private Path path() throws InputException {
    String typed = file.getText().strip();
    try {
      if (!typed.isEmpty() && Files.exists(Path.of(typed))) {
        return Path.of(typed).toAbsolutePath();
      }
    } catch (InvalidPathException malformed) {
      throw new InputException("That is no path. Choose the network's file.", malformed);
    }
    throw new InputException("Choose the network's file.");
  }

  private NetworkReader reader(Path path) {
    NetworkReader reader = new NetworkReader(path);
    if (!layer.getText().isBlank()) {
      reader.layer(layer.getText().strip());
    }
    if (!crs.getText().isBlank()) {
      reader.crs(crs.getText().strip());
    }
    if (unit.getSelectionIndex() > 0) {
      reader.unit(UNITS.get(unit.getSelectionIndex() - 1));
    }
    if (Files.isRegularFile(path)) {
      formatFields.values().forEach(reader::setting);
    }
    return ownFlows.getSelection() ? reader : reader.withoutFlows();
  }

  private void browse() {
    List<String> extensions =
        Importers.all().stream()
            .filter(Format::readsNetworks)
            .flatMap(format -> format.extensions().stream())
            .toList();
    FileChooser.open(getShell(), title, "Pipe networks", extensions)
        .ifPresent(chosen -> file.setText(chosen.toString()));
  }

  private static Text text(Composite form, String label, String hint) {
    new Label(form, SWT.NONE).setText(label);
    Text text = wide(new Text(form, SWT.BORDER));
    text.setMessage(hint);
    return text;
  }

  private static <T extends Control> T wide(T control) {
    GridDataFactory.fillDefaults().span(2, 1).applyTo(control);
    return control;
  }
}
