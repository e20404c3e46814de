package org.thalweg.formats.obstacles;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.thalweg.formats.Feature;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.load.FeatureReader;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.NoDigArea;
import org.thalweg.model.Obstacle;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.Site;
import org.thalweg.model.Utility;
import org.thalweg.model.ids.Ids;
import org.thalweg.model.io.InputException;
import org.thalweg.model.terrain.Grounds;
import org.thalweg.survey.Survey;

/** Reads the lines of a vector file as utilities, and its polygons as no-dig areas. */
public final class ObstacleReader {
  /**
   * What was read.
   *
   * @param obstacles at least one, with ids that are free in the site; not yet added to it
   * @param warnings what was assumed or left out, each naming the file
   */
  public record Result(List<Obstacle> obstacles, List<String> warnings) {}

  private static final String UTILITY = "U";
  private static final String NO_DIG = "ND";

  /** The name of no field. */
  private static final String UNREAD = "\0";

  private final Path file;
  private final FeatureReader reader;
  private final Map<ObstacleField, String> fields = new EnumMap<>(ObstacleField.class);
  private LengthUnit diameterUnit = LengthUnit.MILLIMETRE;

  public ObstacleReader(Path file) {
    this.file = file;
    reader = new FeatureReader(file);
  }

  /** The reader of the shapes, to be told of layers, units and the coordinate system. */
  public FeatureReader shapes() {
    return reader;
  }

  /** Names a field, which the file must then have. */
  public ObstacleReader field(ObstacleField meaning, String name) {
    fields.put(meaning, name);
    return this;
  }

  /** Reads no field for something, not even one of the usual name. */
  public ObstacleReader without(ObstacleField meaning) {
    return field(meaning, UNREAD);
  }

  /** The unit of the diameters that state none. Millimetres unless set. */
  public ObstacleReader diameterUnit(LengthUnit unit) {
    diameterUnit = unit;
    return this;
  }

  /**
   * Reads the file into a site's plane. The site is not changed.
   *
   * @throws InputException if it is malformed, lacks a named field, or has nothing near the streets
   */
  public Result read(Site site) throws InputException {
    FeatureReader.Result read = reader.read(site);
    requireFields(read.features());
    Map<ObstacleField, String> names = fieldNames(read.features());
    Tally tally = new Tally(file);
    UtilityFields utilities =
        new UtilityFields(
            meaning -> names.getOrDefault(meaning, UNREAD),
            diameterUnit,
            read.unit(),
            Grounds.of(site.getTerrain()),
            tally);
    Envelope reach = site.getNeighborhood().getCorridor().getEnvelopeInternal();
    reach.expandBy(Survey.LONGEST_OUTLET);
    String nameField = names.getOrDefault(ObstacleField.NAME, UNREAD);
    List<Obstacle> obstacles = new ArrayList<>();
    for (Feature feature : read.features()) {
      Geometry shape = feature.geometry();
      if (!shape.getEnvelopeInternal().intersects(reach)) {
        tally.count("left out %s far from the streets.", "shape");
      } else if (shape.getLength() == 0) {
        tally.count("left out %s. An obstacle is a line or a polygon.", "point");
      } else if (shape instanceof LineString line && !isOutline(line, utilities.hasSize(feature))) {
        obstacles.add(named(utilities.utility(feature, line), feature, nameField));
      } else {
        areas(shape, tally).forEach(area -> obstacles.add(named(area, feature, nameField)));
      }
    }
    if (obstacles.isEmpty()) {
      throw tally.fault(
          "holds no line or polygon near the streets. Check the file, its layers, its unit and its coordinate system.");
    }
    number(obstacles, site);
    return new Result(
        obstacles, Stream.concat(read.warnings().stream(), tally.warnings().stream()).toList());
  }

  /** Such as "12 utilities and 1 no-dig area". */
  public static String describe(List<Obstacle> obstacles) {
    long utilities = obstacles.stream().filter(Utility.class::isInstance).count();
    return (utilities == 1 ? "1 utility" : Numbers.grouped(utilities) + " utilities")
        + " and "
        + Words.count(obstacles.size() - utilities, "no-dig area");
  }

  private Map<ObstacleField, String> fieldNames(List<Feature> features) {
    Map<ObstacleField, String> names = new EnumMap<>(fields);
    for (ObstacleField meaning : ObstacleField.values()) {
      features.stream()
          .flatMap(feature -> feature.fields().keySet().stream())
          .filter(meaning::isUsualName)
          .findFirst()
          .ifPresent(name -> names.putIfAbsent(meaning, name));
    }
    return names;
  }

  private void requireFields(List<Feature> features) throws InputException {
    for (String name : fields.values()) {
      if (!name.equals(UNREAD)
          && features.stream().allMatch(feature -> feature.field(name).isEmpty())) {
        List<String> known =
            features.stream()
                .flatMap(feature -> feature.fields().keySet().stream())
                .distinct()
                .map(Words::quote)
                .toList();
        throw new Tally(file)
            .fault(
                "has no field "
                    + Words.quote(name)
                    + (known.isEmpty()
                        ? ", nor any other."
                        : ". Choose one of: " + Words.list(known) + ".")
                    + FeatureReader.adviceOnLetters(known));
      }
    }
  }

  /**
   * CAD has no polygons: a closed line stands for one, unless it has a size, as a ring main does.
   */
  private static boolean isOutline(LineString line, boolean hasSize) {
    return line.isClosed() && line.getNumPoints() > 3 && !hasSize;
  }

  private static List<NoDigArea> areas(Geometry shape, Tally tally) {
    Geometry area = shape;
    if (shape instanceof LineString) {
      tally.count(
          "took the inside of %s as no-dig. Open a line, or give it a diameter, if it is a utility.",
          "closed line");
      area = shape.getFactory().createPolygon(shape.getCoordinates());
    }
    Geometry valid = area.isValid() ? area : GeometryFixer.fix(area);
    if (valid != area) {
      tally.count(valid.isEmpty() ? "left out %s with no area." : "mended %s.", "invalid polygon");
    }
    List<NoDigArea> areas = new ArrayList<>();
    for (int i = 0; i < valid.getNumGeometries(); i++) {
      if (valid.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
        NoDigArea part = SewerFactory.eINSTANCE.createNoDigArea();
        part.setGeometry(polygon);
        areas.add(part);
      }
    }
    return areas;
  }

  private Obstacle named(Obstacle obstacle, Feature feature, String field) {
    String name = feature.field(field).filter(text -> !text.isBlank()).orElse(feature.layer());
    obstacle.setName(Words.printable(name).strip());
    obstacle.setSource(Words.printable(String.valueOf(file.getFileName())));
    return obstacle;
  }

  private static void number(List<Obstacle> obstacles, Site site) {
    Ids ids = Ids.among(site.getObstacles());
    obstacles.forEach(each -> each.setId(ids.next(each instanceof Utility ? UTILITY : NO_DIG)));
  }
}
