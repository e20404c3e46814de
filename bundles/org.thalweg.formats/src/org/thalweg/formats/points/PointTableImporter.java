package org.thalweg.formats.points;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.formats.ImportRequest;
import org.thalweg.formats.Importer;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.crs.Crs;
import org.thalweg.formats.table.TableFile;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/** Reads survey points from delimited text or a workbook, in which each sheet is a layer. */
public final class PointTableImporter implements Importer {
  static final String NAME_COLUMNS =
      "Give it a header with Northing, Easting and any Elevation. For terrain, you may instead state its columns, such as PNEZD or ENZ (--terrain-set columns=PNEZD).";

  @Override
  public SourceData read(ImportRequest request) throws InputException {
    Optional<PointColumns> given = givenColumns(request);
    SourceData data = new SourceData();
    Map<String, PointSheet> sheets = new LinkedHashMap<>();
    TableFile.read(
        request.file(),
        row -> {
          if (row.sheet().isEmpty() || request.wantsLayer(row.sheet())) {
            sheets.computeIfAbsent(row.sheet(), name -> new PointSheet(given, data)).add(row);
          }
        });
    List<PointColumns> found = new ArrayList<>();
    for (PointSheet sheet : sheets.values()) {
      sheet.finish().ifPresent(found::add);
    }
    if (found.isEmpty() && !sheets.isEmpty()) {
      throw new InputException(
          request.file()
              + ": holds no points: no row has two coordinates and a height. "
              + NAME_COLUMNS);
    }
    if (found.stream().map(PointTableImporter::frame).distinct().count() > 1) {
      throw new InputException(
          "%s: its sheets differ in how they name their coordinates or units: %s. Give them the same header, hide those that are not needed, or name one as the layer to read (--terrain-layer, --building-layer)."
              .formatted(request.file(), Words.list(sheets.keySet())));
    }
    found.stream().findFirst().ifPresent(columns -> describe(columns, data));
    return data;
  }

  private static Optional<PointColumns> givenColumns(ImportRequest request) throws InputException {
    String letters = request.settings().asMap().getOrDefault("columns", "");
    Optional<PointColumns> columns = PointColumns.ofLetters(letters);
    if (columns.isEmpty() && !letters.isEmpty()) {
      throw new InputException(
          "%s: cannot have the columns %s. Give a letter for each, with N, E and Z once, and P or D for any other, as in PNEZD."
              .formatted(request.file(), Words.quote(letters)));
    }
    return columns;
  }

  /** What must agree among the sheets of one workbook. */
  private static List<Object> frame(PointColumns columns) {
    return List.of(
        columns.axes(),
        columns.degrees(),
        columns.unit(columns.east()),
        columns.unit(columns.height()));
  }

  private static void describe(PointColumns columns, SourceData data) {
    data.setAxes(columns.axes());
    columns.unit(columns.east()).ifPresent(data::setUnit);
    columns.unit(columns.height()).ifPresent(data::setHeightUnit);
    if (columns.degrees()) {
      data.setCrs(Crs.WGS84);
    }
  }
}
