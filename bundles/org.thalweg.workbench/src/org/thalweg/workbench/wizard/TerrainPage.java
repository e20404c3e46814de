package org.thalweg.workbench.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.load.ImportOptions;
import org.thalweg.formats.load.Inspection;
import org.thalweg.formats.registry.Format;
import org.thalweg.model.io.InputException;

/** The terrain file, which may be left out, and how to read it. */
@NonNullByDefault({})
final class TerrainPage extends FormPage {
  private final StreetsPage streets;
  private SourceField source;
  private LayerTable layers;
  private Form.Choice<String> field;
  private Form.Choice<LengthUnit> units;
  private Text crs;
  private Optional<Inspection> offeredFor = Optional.empty();

  TerrainPage(StreetsPage streets) {
    super(
        "Terrain",
        "Choose a grid, a surface, spot heights or contours. Without a file, the heights in the street drawing serve;"
            + " if it has none, the ground is taken as level.");
    this.streets = streets;
  }

  @Override
  public void createControl(Composite parent) {
    Form form = new Form(parent, this::validate);
    source = new SourceField(form, "terrain", Format::readsTerrain, this::offerChoices);
    layers = new LayerTable(form);
    form.note(
        "With none ticked: the surface of the existing ground, or else all that has heights.");
    field = form.choice("Height f&ield:");
    units = form.choice("&Heights in:");
    units.offer(
        "The units of the file",
        List.of(LengthUnit.METRE, LengthUnit.FOOT, LengthUnit.US_SURVEY_FOOT),
        LengthUnit::plural);
    crs =
        form.text(
            "&Coordinate system:", "Such as EPSG:2056, if the file names none or a wrong one");
    setControl(form.area);
    offerChoices();
  }

  Optional<Path> file() {
    return source.file();
  }

  /** Adds what the user has said of the terrain. */
  ImportOptions addTo(ImportOptions options) {
    source.file().ifPresent(options::terrain);
    source.settings().forEach(options::terrainSetting);
    layers.ticked().forEach(options::terrainLayer);
    field.chosen().ifPresent(options::terrainField);
    units.chosen().ifPresent(options::terrainUnits);
    Form.filled(crs).ifPresent(options::terrainCrs);
    return options;
  }

  /** Without a terrain file, the surfaces of the street file are on offer. */
  void streetsChanged() {
    if (source != null
        && source.inspection().isEmpty()
        && !streets.inspection().equals(offeredFor)) {
      offerChoices();
    }
  }

  @Override
  boolean check() throws InputException {
    source.requireNoFault();
    if (source
            .inspection()
            .filter(found -> !found.hasHeights() && !found.numericFields().isEmpty())
            .isPresent()
        && field.chosen().isEmpty()) {
      throw new InputException(
          "The points of this file carry no heights. Choose the field that holds them, and its unit.");
    }
    return !source.isReading();
  }

  private void offerChoices() {
    Optional<Inspection> found = source.inspection();
    offeredFor = streets.inspection();
    layers.offer(
        found
            .map(Inspection::terrainLayers)
            .or(() -> offeredFor.map(Inspection::surfaces))
            .orElse(Map.of()),
        Optional.empty());
    field.offer(
        "None: the points carry their heights",
        found.map(Inspection::numericFields).orElse(List.of()),
        name -> name);
    crs.setEnabled(found.isPresent());
    validate();
  }
}
