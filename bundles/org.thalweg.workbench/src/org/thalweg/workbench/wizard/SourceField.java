package org.thalweg.workbench.wizard;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.thalweg.formats.Importer;
import org.thalweg.formats.load.Importers;
import org.thalweg.formats.load.Inspection;
import org.thalweg.formats.registry.Format;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;
import org.thalweg.model.settings.SettingDescriptor;
import org.thalweg.workbench.ui.FileChooser;
import org.thalweg.workbench.ui.Latest;
import org.thalweg.workbench.ui.Prompts;

/**
 * The path of a source file, and the settings of its format. The file is looked into in the
 * background.
 */
final class SourceField {
  private final Text path;
  private final Label found;
  private final FormatSettings settings;
  private final Latest reading;
  private final String role;
  private final Predicate<Format<Importer>> suits;
  private final Runnable inspected;
  private Optional<Inspection> inspection = Optional.empty();
  private Optional<String> fault = Optional.empty();

  /**
   * @param role what the file gives, such as "streets"
   * @param inspected called whenever {@link #inspection} may have changed
   */
  SourceField(Form form, String role, Predicate<Format<Importer>> suits, Runnable inspected) {
    this.role = role;
    this.suits = suits;
    this.inspected = inspected;
    Composite row = form.row("&File:", parent -> new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    path = new Text(row, SWT.BORDER);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(path);
    Button browse = new Button(row, SWT.PUSH);
    browse.setText("Br&owse…");
    browse.addListener(SWT.Selection, event -> browse());
    found = form.note(formatNames());
    settings = new FormatSettings(form, this::inspect);
    reading = new Latest(path, "Reading the " + role);
    path.addListener(SWT.Modify, event -> recognise());
  }

  void set(Path file) {
    path.setText(file.toString());
  }

  /** Empty while no file is named, or it is being read, or it was refused. */
  Optional<Inspection> inspection() {
    return inspection;
  }

  /** The file that was inspected. */
  Optional<Path> file() {
    return inspection.map(known -> Path.of(typed()).toAbsolutePath());
  }

  Map<String, String> settings() {
    return settings.values();
  }

  boolean isReading() {
    return reading.isBusy();
  }

  void requireNoFault() throws InputException {
    if (fault.isPresent()) {
      throw new InputException(fault.get());
    }
  }

  private void browse() {
    List<String> extensions =
        formats().stream().flatMap(format -> format.extensions().stream()).toList();
    FileChooser.open(
            path.getShell(), "Choose the file of the " + role, "Files of " + role, extensions)
        .ifPresent(this::set);
  }

  /** The format comes first, since a file may be unreadable until one of its settings is given. */
  private void recognise() {
    String typed = typed();
    forget();
    settings.offer(List.of());
    if (typed.isEmpty()) {
      show(formatNames());
      return;
    }
    reading.request(
        monitor -> settingsOf(typed),
        declared -> {
          settings.offer(declared);
          inspect();
        },
        this::refuse);
    show("Reading…");
  }

  private List<SettingDescriptor> settingsOf(String typed) throws InputException {
    try {
      Format<Importer> format = Importers.formatOf(Path.of(typed).toAbsolutePath());
      if (!suits.test(format)) {
        throw new InputException(
            "This file is in the format %s, which holds no %s.".formatted(format.name(), role));
      }
      return format.settings();
    } catch (InvalidPathException invalid) {
      throw new InputException("That is not the path of a file.", invalid);
    }
  }

  private void inspect() {
    forget();
    Optional<String> wrong = settings.fault();
    if (wrong.isPresent()) {
      refuse(wrong.get());
      return;
    }
    Path file = Path.of(typed()).toAbsolutePath();
    Map<String, String> values = settings.values();
    reading.request(
        monitor -> Importers.inspect(file, values),
        result -> {
          inspection = Optional.of(result);
          show(
              result.format().name()
                  + result.crs().map(crs -> ", in " + Words.printable(crs)).orElse(""));
        },
        this::refuse);
    show("Reading…");
  }

  private void forget() {
    reading.cancel();
    inspection = Optional.empty();
    fault = Optional.empty();
  }

  private void refuse(String reason) {
    fault = Optional.of(reason);
    show(formatNames());
  }

  private void show(String text) {
    found.setText(Prompts.literal(text));
    found.requestLayout();
    inspected.run();
  }

  /** File managers put quotes round a path that they copy. */
  private String typed() {
    return path.getText().strip().replaceFirst("^\"(.*)\"$", "$1");
  }

  private String formatNames() {
    return "Formats: " + String.join(", ", formats().stream().map(Format::name).toList());
  }

  private List<Format<Importer>> formats() {
    return Importers.all().stream().filter(suits).toList();
  }
}
