package org.thalweg.workbench.wizard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.formats.load.ImportOptions;
import org.thalweg.formats.load.ImportedSite;
import org.thalweg.formats.load.SiteReader;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Ground;
import org.thalweg.model.terrain.Grounds;
import org.thalweg.survey.Survey;
import org.thalweg.survey.Terrains;
import org.thalweg.workbench.ui.Latest;
import org.thalweg.workbench.ui.SurveySummary;

/** Shows what the survey finds in the sources, and takes the outfalls by a click or as text. */
@NonNullByDefault({})
final class OutfallPage extends FormPage {
  private static final int NOTE_LINES = 5;

  private final StreetsPage streets;
  private final TerrainPage terrain;
  private SiteMap map;
  private Text notes;
  private Text places;
  private Button several;
  private Button useLowest;
  private Optional<Coordinate> lowest = Optional.empty();
  private Latest work;
  private Optional<ImportedSite> imported = Optional.empty();
  private Optional<String> fault = Optional.empty();

  /** The survey, if it is one that no outfall can change. */
  private Optional<Neighborhood> settled = Optional.empty();

  /** A survey, and why the terrain or an outfall does not suit it. The map shows it either way. */
  private record Surveyed(Neighborhood neighborhood, Optional<String> fault) {}

  OutfallPage(StreetsPage streets, TerrainPage terrain) {
    super(
        "Outfall",
        "Check the roads, then click the place that they drain to. The wheel zooms, and a drag pans.");
    this.streets = streets;
    this.terrain = terrain;
  }

  @Override
  public void createControl(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).applyTo(area);
    map = new SiteMap(area, this::pick);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .span(4, 1)
        .hint(820, 390)
        .applyTo(map.control());
    new Label(area, SWT.NONE).setText("&Outfall:");
    places = new Text(area, SWT.BORDER);
    places.setMessage("x, y in the coordinates of the street file");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(places);
    places.addListener(SWT.Modify, event -> survey());
    useLowest = new Button(area, SWT.PUSH);
    useLowest.setText("Use the &Lowest");
    useLowest.setToolTipText("Put the outfall at the lowest intersection or dead end");
    useLowest.addListener(SWT.Selection, event -> lowest.ifPresent(this::pick));
    offer(Optional.empty());
    several = new Button(area, SWT.CHECK);
    several.setText("Each click &adds another");
    notes = new Text(area, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .span(4, 1)
        .hint(200, NOTE_LINES * notes.getLineHeight())
        .applyTo(notes);
    work = new Latest(area, "Surveying the streets");
    setControl(area);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible && imported.isEmpty()) {
      read();
    }
  }

  /** Forgets all that came from the sources, which the user has changed. */
  void reset() {
    if (work != null) {
      work.cancel();
      map.clear();
      offer(Optional.empty());
      settled = Optional.empty();
      imported = Optional.empty();
      fault = Optional.empty();
      validate();
    }
  }

  Site site() {
    return map.site();
  }

  List<Coordinate> outfalls() throws InputException {
    return imported.isEmpty() ? List.of() : OutfallText.parse(places.getText(), imported.get());
  }

  @Override
  boolean check() throws InputException {
    boolean picked = !outfalls().isEmpty();
    if (fault.isPresent()) {
      throw new InputException(fault.get());
    }
    return picked && !work.isBusy();
  }

  private void read() {
    try {
      Path file = streets.file().orElseThrow();
      ImportOptions options = terrain.addTo(streets.options());
      notes.setText("Reading the files…");
      work.request(
          monitor -> SiteReader.read(file, options),
          site -> {
            imported = Optional.of(site);
            map.showDrawing(site);
            survey();
          },
          this::fail);
      fault = Optional.empty();
      validate();
    } catch (InputException wrong) {
      fail(wrong.getMessage());
    }
  }

  private void pick(Coordinate place) {
    String picked = OutfallText.format(place, imported.orElseThrow());
    boolean adding = several.getSelection() && !places.getText().isBlank();
    places.setText(adding ? places.getText() + "; " + picked : picked);
  }

  /** The outfalls can change the survey: where curbs enclose nothing, it starts from them. */
  private void survey() {
    if (imported.isEmpty()) {
      return;
    }
    ImportedSite site = imported.get();
    List<Coordinate> outfalls = validOutfalls();
    map.showOutfalls(outfalls);
    fault = Optional.empty();
    note("Surveying the streets…");
    Optional<Neighborhood> known = settled;
    work.request(
        monitor ->
            test(
                known.isPresent() ? known.get() : Survey.of(site.drawing(), outfalls, monitor),
                site,
                outfalls),
        this::show,
        this::fail);
    validate();
  }

  private List<Coordinate> validOutfalls() {
    try {
      return outfalls();
    } catch (InputException shownByValidate) {
      return List.of();
    }
  }

  private static Surveyed test(Neighborhood found, ImportedSite site, List<Coordinate> outfalls) {
    try {
      for (Coordinate outfall : outfalls) {
        Coordinate own = site.frame().fromPlane(outfall.x, outfall.y);
        site.requireNearRoads("outfall", own.x, own.y, found);
      }
      Terrains.requireCovers(site.terrain(), found);
      NewProject.groundAt(outfalls, site.terrain());
      return new Surveyed(found, Optional.empty());
    } catch (InputException missed) {
      return new Surveyed(found, Optional.of(missed.getMessage()));
    }
  }

  private void show(Surveyed surveyed) {
    Neighborhood found = surveyed.neighborhood();
    map.showSurvey(found);
    if (imported.orElseThrow().drawing().getKind() != DrawingKind.CURBS) {
      settled = Optional.of(found);
    }
    fault = surveyed.fault();
    offer(lowestOf(found));
    note(
        fault.orElse(
            SurveySummary.of(found, UsualUnits.get())
                + SurveySummary.repairs(found)
                + lowest.map(this::describe).orElse("")));
    validate();
  }

  /** Where an outfall would most likely go. Level ground has no such place. */
  private Optional<Coordinate> lowestOf(Neighborhood found) {
    Ground ground = Grounds.of(imported.orElseThrow().terrain());
    ToDoubleFunction<Coordinate> level = at -> ground.levelAt(at.x, at.y);
    List<Coordinate> places =
        found.getIntersections().stream()
            .map(each -> new Coordinate(each.getX(), each.getY()))
            .filter(at -> Double.isFinite(level.applyAsDouble(at)))
            .sorted(Comparator.comparingDouble(level))
            .toList();
    return places.stream().mapToDouble(level).distinct().count() < 2
        ? Optional.empty()
        : Optional.of(places.get(0));
  }

  private void offer(Optional<Coordinate> place) {
    lowest = place;
    useLowest.setEnabled(place.isPresent());
  }

  private String describe(Coordinate place) {
    ImportedSite site = imported.orElseThrow();
    double level = Grounds.of(site.terrain()).levelAt(place.x, place.y);
    return "\nThe lowest intersection or dead end is at %s, where the ground is at %s."
        .formatted(OutfallText.format(place, site), UsualUnits.get().distance().format(level));
  }

  private void fail(String reason) {
    fault = Optional.of(reason);
    note(reason);
    validate();
  }

  /** The page's header has room for two lines only, so faults are repeated here in full. */
  private void note(String first) {
    List<String> lines = new ArrayList<>(List.of(first));
    imported.ifPresent(site -> lines.addAll(site.warnings()));
    notes.setText(String.join("\n", lines.stream().map(FormPage::plain).toList()));
  }
}
