package org.thalweg.formats.buildings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.thalweg.formats.Feature;
import org.thalweg.formats.load.FeatureReader;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.LoadKind;
import org.thalweg.model.LoadLayer;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;

/** Reads the points and polygons of a vector file as one layer of loads. */
public final class LoadReader {
  /**
   * What was read.
   *
   * @param layer with at least one place; not yet added to the site
   * @param warnings what was assumed or left out, each naming the file
   */
  public record Result(LoadLayer layer, List<String> warnings) {}

  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  /** More than any one place holds: people, dwellings, or flow in the file's unit. */
  private static final double MOST = 1e9;

  private final Path file;
  private final LoadKind kind;
  private final FeatureReader reader;
  private Optional<String> field = Optional.empty();
  private OptionalDouble each = OptionalDouble.empty();
  private FlowUnit flowUnit = FlowUnit.LITRES_A_DAY;

  public LoadReader(Path file, LoadKind kind) {
    this.file = file;
    this.kind = kind;
    reader = new FeatureReader(file);
  }

  /** A layer of one point load, in cubic metres a second. */
  public static LoadLayer point(LoadKind kind, Coordinate at, double flow) {
    return layer(kind, List.of(GEOMETRY.createPoint(new Coordinate(at.x, at.y))), List.of(flow));
  }

  /** The reader of the shapes, to be told of layers, units and the coordinate system. */
  public FeatureReader shapes() {
    return reader;
  }

  /** Names the field that holds each feature's amount. */
  public LoadReader field(String name) {
    field = Optional.of(name);
    return this;
  }

  /** The amount of each feature that the field gives none for. */
  public LoadReader each(double amount) {
    each = OptionalDouble.of(amount);
    return this;
  }

  /** The unit of amounts that are flows. Litres a day unless set. */
  public LoadReader flowUnit(FlowUnit unit) {
    flowUnit = unit;
    return this;
  }

  /**
   * Reads the file into a site's plane. The site is not changed.
   *
   * @throws InputException if it is malformed, lacks the field, or holds an impossible amount
   */
  public Result read(Site site) throws InputException {
    FeatureReader.Result read = reader.read(site);
    List<String> warnings = new ArrayList<>(read.warnings());
    requireAmounts(read.features());
    List<Feature> usable = usable(read.features(), warnings);
    if (field.isEmpty() && each.isEmpty()) {
      warnings.add(
          file + ": took each of its " + Words.count(usable.size(), "shape") + " as one dwelling.");
    }
    List<Geometry> places = new ArrayList<>();
    List<Double> amounts = new ArrayList<>();
    for (Feature feature : usable) {
      OptionalDouble amount = amount(feature);
      if (amount.isPresent()) {
        places.add(kind == LoadKind.RUNOFF ? feature.geometry() : middle(feature.geometry()));
        amounts.add(isFlow() ? flowUnit.toSi(amount.getAsDouble()) : amount.getAsDouble());
      }
    }
    if (places.isEmpty()) {
      throw fault(
          "holds no %s with an amount. Check the file, its layers and its field."
              .formatted(kind == LoadKind.RUNOFF ? "polygon" : "point or polygon"));
    }
    if (places.size() < usable.size()) {
      warnings.add(
          "%s: left out %s with nothing in the field %s."
              .formatted(
                  file,
                  Words.count(usable.size() - places.size(), "shape"),
                  Words.quote(field.orElse(""))));
    }
    LoadLayer layer = layer(kind, places, amounts);
    layer.setSource(Words.printable(String.valueOf(file.getFileName())));
    return new Result(layer, List.copyOf(warnings));
  }

  private void requireAmounts(List<Feature> features) throws InputException {
    if (each.isPresent() && !isPossible(each.getAsDouble())) {
      throw fault("the amount for each shape is not possible. " + remedy());
    }
    boolean found =
        field.isPresent()
            ? features.stream().anyMatch(feature -> feature.field(field.get()).isPresent())
            : each.isPresent() || kind == LoadKind.DWELLINGS;
    if (!found) {
      List<String> known =
          features.stream()
              .flatMap(feature -> feature.fields().keySet().stream())
              .distinct()
              .map(Words::quote)
              .toList();
      throw fault(
          field
                  .map(name -> "has no field " + Words.quote(name) + ".")
                  .orElse("needs a field or an amount for its " + kind.getLiteral() + ".")
              + (known.isEmpty() ? " It has no fields." : " It has " + Words.list(known) + ".")
              + FeatureReader.adviceOnLetters(known));
    }
  }

  /** CAD has no polygons, so a closed line stands for one. A building counts once, in any parts. */
  private List<Feature> usable(List<Feature> features, List<String> warnings) {
    List<Feature> usable = new ArrayList<>();
    int unfit = 0;
    for (Feature feature : features) {
      Geometry shape = feature.geometry();
      if (shape instanceof LineString line && line.isClosed() && line.getNumPoints() > 3) {
        shape = GEOMETRY.createPolygon(line.getCoordinates());
      }
      if (shape.isEmpty()
          || shape.getDimension() != 2 && (kind == LoadKind.RUNOFF || shape.getDimension() == 1)) {
        unfit++;
      } else if (kind == LoadKind.RUNOFF || !continues(usable, feature)) {
        usable.add(feature.withGeometry(shape));
      }
    }
    if (unfit > 0) {
      warnings.add(
          "%s: left out %s, as each must be %s."
              .formatted(
                  file,
                  Words.count(unfit, "shape"),
                  kind == LoadKind.RUNOFF ? "a polygon" : "a point or a polygon"));
    }
    return usable;
  }

  /** Importers give the parts of one record the very same fields. */
  private static boolean continues(List<Feature> before, Feature feature) {
    return !before.isEmpty()
        && !feature.fields().isEmpty()
        && before.get(before.size() - 1).fields() == feature.fields();
  }

  private OptionalDouble amount(Feature feature) throws InputException {
    if (field.isEmpty()) {
      return OptionalDouble.of(each.orElse(1));
    }
    String text = feature.field(field.get()).orElse("").strip();
    if (text.isEmpty()) {
      return each;
    }
    double amount = Numbers.parse(text.matches("\\d+,\\d{1,2}") ? text.replace(',', '.') : text);
    if (!isPossible(amount)) {
      throw fault(
          "the field %s holds %s. %s"
              .formatted(Words.quote(field.get()), Words.quote(text), remedy()));
    }
    return OptionalDouble.of(amount);
  }

  private boolean isPossible(double amount) {
    return amount >= 0 && amount <= (kind == LoadKind.RUNOFF ? 1 : MOST);
  }

  private String remedy() {
    return kind == LoadKind.RUNOFF
        ? "A runoff coefficient is a number from 0 to 1."
        : "Give a plain number of 0 or more.";
  }

  private boolean isFlow() {
    return kind == LoadKind.SEWAGE || kind == LoadKind.INFLOW || kind == LoadKind.STORM_INFLOW;
  }

  /** The middle, to the centimetre, which keeps the file small. */
  private static Geometry middle(Geometry shape) {
    Coordinate at = shape.getCentroid().getCoordinate();
    return GEOMETRY.createPoint(
        new Coordinate(Math.rint(at.x * 100) / 100, Math.rint(at.y * 100) / 100));
  }

  private static LoadLayer layer(LoadKind kind, List<Geometry> places, List<Double> amounts) {
    LoadLayer layer = SewerFactory.eINSTANCE.createLoadLayer();
    layer.setKind(kind);
    layer.setPlaces(GEOMETRY.createGeometryCollection(places.toArray(Geometry[]::new)));
    layer.setAmounts(amounts.stream().mapToDouble(amount -> amount).toArray());
    return layer;
  }

  private InputException fault(String causeAndRemedy) {
    return new InputException(file + ": " + causeAndRemedy);
  }
}
