package org.thalweg.workbench.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.load.ImportOptions;
import org.thalweg.formats.load.Inspection;
import org.thalweg.formats.load.SiteReader;
import org.thalweg.formats.registry.Format;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.io.InputException;

/** The street file, and how to read it. */
@NonNullByDefault({})
final class StreetsPage extends FormPage {
  private final Units shown = UsualUnits.get();
  private SourceField source;
  private LayerTable layers;
  private Form.Choice<DrawingKind> kind;
  private Text width;
  private Form.Choice<String> widthField;
  private Form.Choice<LengthUnit> units;
  private Text crs;
  private Text exclusions;

  StreetsPage() {
    super("Streets", "Choose the drawing of the streets: curb lines, road areas or centrelines.");
  }

  @Override
  public void createControl(Composite parent) {
    Form form = new Form(parent, this::validate);
    source = new SourceField(form, "streets", Format::readsStreets, this::offerChoices);
    layers = new LayerTable(form);
    kind = form.choice("&Drawn as:");
    width =
        form.text(
            "Road &width:",
            "In %s, for centrelines; %s if left empty"
                .formatted(
                    UsualUnits.lengths(shown),
                    shown.distance().briefFigure(SiteReader.USUAL_ROAD_WIDTH)));
    widthField = form.choice("Width f&ield:");
    units = form.choice("&Units:");
    crs =
        form.text(
            "&Coordinate system:", "Such as EPSG:2056, if the file names none or a wrong one");
    exclusions = form.text("L&eave out:", "FIELD=VALUE; FIELD=VALUE");
    setControl(form.area);
    offerChoices();
  }

  Optional<Path> file() {
    return source.file();
  }

  Optional<Inspection> inspection() {
    return source.inspection();
  }

  /** What the user has said of the street file. */
  ImportOptions options() throws InputException {
    ImportOptions options = new ImportOptions();
    source.settings().forEach(options::setting);
    layers.ticked().forEach(options::layer);
    kind.chosen().ifPresent(options::kind);
    Form.length(width, "road width", shown).ifPresent(options::roadWidth);
    widthField.chosen().ifPresent(options::widthField);
    units.chosen().ifPresent(options::units);
    Form.filled(crs).ifPresent(options::crs);
    for (String rule : Form.filled(exclusions).map(text -> text.split(";")).orElse(new String[0])) {
      String[] sides = rule.split("=", 2);
      if (sides.length < 2 || sides[0].isBlank()) {
        throw new InputException(
            "Write what to leave out as FIELD=VALUE, not '" + rule.strip() + "'.");
      }
      options.exclude(sides[0].strip(), sides[1].strip());
    }
    return options;
  }

  @Override
  boolean check() throws InputException {
    Optional<DrawingKind> drawnAs =
        kind.chosen().or(() -> source.inspection().flatMap(Inspection::kind));
    boolean centrelines = drawnAs.equals(Optional.of(DrawingKind.CENTRELINES));
    width.setEnabled(centrelines);
    widthField.enable(centrelines);
    source.requireNoFault();
    options();
    if (!layers.isEmpty() && layers.ticked().isEmpty()) {
      throw new InputException("Tick the layers that hold the streets.");
    }
    return source.inspection().isPresent();
  }

  private void offerChoices() {
    Optional<Inspection> found = source.inspection();
    layers.offer(
        found.map(Inspection::layers).orElse(Map.of()), found.flatMap(Inspection::suggestedLayer));
    kind.offer(
        "As the file suggests"
            + found.flatMap(Inspection::kind).map(each -> ": " + name(each)).orElse(""),
        DrawingKind.VALUES,
        StreetsPage::name);
    if (found.filter(Inspection::geographic).isPresent()) {
      units.offer("degrees", List.of(), LengthUnit::plural);
    } else {
      units.offer(
          found
              .flatMap(Inspection::unit)
              .map(unit -> "As the file states: " + unit.plural())
              .orElse("As the file states, or else metres"),
          List.of(LengthUnit.values()),
          LengthUnit::plural);
    }
    List<String> fields = found.map(Inspection::fields).orElse(List.of());
    widthField.offer("None: all roads have one width", fields, name -> name);
    exclusions.setEnabled(!fields.isEmpty());
    exclusions.setToolTipText(fields.isEmpty() ? null : "Fields: " + String.join(", ", fields));
    validate();
  }

  private static String name(DrawingKind kind) {
    return switch (kind) {
      case CURBS -> "curb lines";
      case POLYGONS -> "road areas";
      case CENTRELINES -> "centrelines";
    };
  }
}
