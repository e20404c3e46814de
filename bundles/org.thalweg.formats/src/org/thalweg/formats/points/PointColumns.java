package org.thalweg.formats.points;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SourceData.Axes;
import org.thalweg.formats.table.Cell;
import org.thalweg.formats.table.Column;
import org.thalweg.formats.table.Header;
import org.thalweg.formats.table.Row;
import org.thalweg.model.io.InputException;

/**
 * Which columns of a table hold what, counted from 0.
 *
 * @param height negative if no column is known to hold heights
 * @param titles those of the header; none without one
 */
record PointColumns(
    int east, int north, int height, Axes axes, boolean degrees, List<String> titles) {
  private static final List<String> UNIT_ENDINGS = List.of("", "m", "ft", "usft");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[ _(\\[](m|met(?:re|er)s?|(us[ -]?(?:survey )?)?(?:ft|feet|foot))[)\\]]?$");
  private static final Column EASTING =
      column("easting", "eastings", "east", "e", "rechtswert", "ost", "est", "este");
  private static final Column NORTHING =
      column("northing", "northings", "north", "n", "hochwert", "nord", "norte");
  private static final Column LONGITUDE = Column.named("longitude", "lon", "long", "lng");
  private static final Column LATITUDE = Column.named("latitude", "lat");
  private static final Column X = column("x", "point x", "position x", "x coord", "x coordinate");
  private static final Column Y = column("y", "point y", "position y", "y coord", "y coordinate");
  private static final Column HEIGHT =
      column(
          "elevation",
          "elev",
          "point elevation",
          "ground",
          "ground level",
          "z",
          "point z",
          "position z",
          "level",
          "rl",
          "height",
          "h",
          "altitude",
          "höhe",
          "cota");

  /** From a row that names the coordinates. Surveyors in many countries call the northing x. */
  static Optional<PointColumns> ofHeader(Row row) throws InputException {
    Optional<PointColumns> named = ofHeader(row, EASTING, NORTHING, Axes.CERTAIN);
    if (named.isEmpty()) {
      named = ofHeader(row, X, Y, Axes.LIKELY);
    }
    return named.isPresent() ? named : ofHeader(row, LONGITUDE, LATITUDE, Axes.CERTAIN);
  }

  private static Optional<PointColumns> ofHeader(Row row, Column east, Column north, Axes axes)
      throws InputException {
    Optional<Header> found = Header.of(row, east, north);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Header header = found.get();
    return Optional.of(
        new PointColumns(
            header.index(east),
            header.index(north),
            header.index(HEIGHT),
            axes,
            east == LONGITUDE,
            row.texts()));
  }

  /** From letters such as PNEZD, one for each column. */
  static Optional<PointColumns> ofLetters(String given) {
    String letters = given.toUpperCase(Locale.ROOT).replace('X', 'E').replace('Y', 'N');
    boolean valid =
        letters.matches("[PNEZD]+")
            && "NEZ"
                .chars()
                .allMatch(letter -> letters.chars().filter(other -> other == letter).count() == 1);
    return valid
        ? Optional.of(
            new PointColumns(
                letters.indexOf('E'),
                letters.indexOf('N'),
                letters.indexOf('Z'),
                Axes.CERTAIN,
                false,
                List.of()))
        : Optional.empty();
  }

  /** From the first rows of a table without a header. Empty if they do not hold points. */
  static Optional<PointColumns> ofValues(List<Row> rows) throws InputException {
    List<Row> plain = rows.stream().filter(row -> hasNumbers(row, 0)).toList();
    List<Row> labelled = rows.stream().filter(row -> hasNumbers(row, 1)).toList();
    if (plain.isEmpty() && labelled.isEmpty()) {
      return Optional.empty();
    }
    int first = 2 * labelled.size() > plain.size() && startsWithNames(labelled) ? 1 : 0;
    return Optional.of(
        new PointColumns(first, first + 1, first + 2, Axes.UNKNOWN, false, List.of()));
  }

  /** Whether a first column before three of numbers names the points, or is a coordinate. */
  private static boolean startsWithNames(List<Row> rows) throws InputException {
    List<Cell> cells = rows.stream().map(row -> row.cell(0)).toList();
    boolean distinct = 10 * cells.stream().map(Cell::text).distinct().count() >= 9L * cells.size();
    // Some programs write point numbers as 1.0, and so do grids their coordinates, which repeat.
    String number = distinct ? "\\d+([.,]0+)?" : "\\d+";
    if (2 * cells.stream().filter(cell -> !cell.isNumber() || cell.text().matches(number)).count()
        < cells.size()) {
      return false;
    }
    if (!distinct && cells.stream().anyMatch(Cell::isNumber)) {
      throw rows.get(0)
          .fault(
              "the first column could hold point numbers or coordinates. "
                  + PointTableImporter.NAME_COLUMNS);
    }
    return true;
  }

  private static boolean hasNumbers(Row row, int from) {
    return IntStream.range(from, from + 3).allMatch(i -> row.cell(i).isNumber());
  }

  /** These columns with their units, if a row under the header gives those of the coordinates. */
  Optional<PointColumns> withUnits(Row row) {
    List<String> fuller =
        IntStream.range(0, titles.size())
            .mapToObj(i -> (titles.get(i) + " " + row.cell(i).text()).strip())
            .toList();
    return row.cell(east).text().matches("\\D+") && UNIT.matcher(" " + row.cell(east).text()).find()
        ? Optional.of(new PointColumns(east, north, height, axes, degrees, fuller))
        : Optional.empty();
  }

  Cell cell(Row row, int column) {
    return row.cell(column, title(column));
  }

  private String title(int column) {
    return column >= 0 && column < titles.size() ? titles.get(column) : "";
  }

  /** The unit at the end of a column's title, as in "Elevation (ft)" and "x_m". */
  Optional<LengthUnit> unit(int column) {
    Matcher unit = UNIT.matcher(title(column));
    if (!unit.find()) {
      return Optional.empty();
    }
    boolean metres = unit.group(1).toLowerCase(Locale.ROOT).startsWith("m");
    return Optional.of(
        metres
            ? LengthUnit.METRE
            : unit.start(2) >= 0 ? LengthUnit.US_SURVEY_FOOT : LengthUnit.FOOT);
  }

  private static Column column(String... titles) {
    return Column.named(
        titles[0],
        Stream.of(titles)
            .flatMap(title -> UNIT_ENDINGS.stream().map(unit -> title + unit))
            .toArray(String[]::new));
  }
}
