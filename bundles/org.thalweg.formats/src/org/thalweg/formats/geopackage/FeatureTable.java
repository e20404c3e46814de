package org.thalweg.formats.geopackage;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.thalweg.formats.Arcs;
import org.thalweg.formats.Feature;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.formats.vector.Attributes;
import org.thalweg.formats.vector.MemoryBudget;
import org.thalweg.model.io.InputException;

/**
 * One layer of a GeoPackage.
 *
 * @param code that of its coordinate system, such as EPSG:2056
 * @param definition the well-known text of the same
 */
record FeatureTable(String table, String geometryColumn, String code, String definition) {
  private static final String LAYERS =
      """
      SELECT g.table_name, g.column_name, s.organization || ':' || s.organization_coordsys_id, s.definition
      FROM gpkg_geometry_columns g LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id
      ORDER BY 1 LIMIT 10000""";

  /** None in a file of tiles or plain tables, which may lack the list of layers altogether. */
  static List<FeatureTable> all(Connection connection) throws SQLException {
    List<FeatureTable> tables = new ArrayList<>();
    try (Statement query = connection.createStatement()) {
      try (ResultSet list =
          query.executeQuery("SELECT 1 FROM sqlite_master WHERE name = 'gpkg_geometry_columns'")) {
        if (!list.next()) {
          return tables;
        }
      }
      try (ResultSet rows = query.executeQuery(LAYERS)) {
        while (rows.next()) {
          tables.add(new FeatureTable(text(rows, 1), text(rows, 2), text(rows, 3), text(rows, 4)));
        }
      }
    }
    return tables;
  }

  String layer() {
    return Words.printable(table);
  }

  /** Adds its rows to the data. A fault's message names the row. */
  void read(Connection connection, Arcs arcs, MemoryBudget budget, SourceData data)
      throws SQLException, ParseException, InputException {
    try (Statement query = connection.createStatement();
        ResultSet rows =
            query.executeQuery("SELECT * FROM \"" + table.replace("\"", "\"\"") + "\"")) {
      int geometry = rows.findColumn(geometryColumn);
      ResultSetMetaData columns = rows.getMetaData();
      List<String> names = new ArrayList<>();
      for (int column = 1; column <= columns.getColumnCount(); column++) {
        names.add(columns.getColumnName(column));
      }
      names.remove(geometry - 1);
      String layer = layer();
      for (int row = 1; rows.next(); row++) {
        List<String> values = values(rows, names.size() + 1, geometry);
        budget.values(values);
        List<Geometry> shapes = shapes(rows, geometry, row, arcs, budget);
        if (shapes.isEmpty()) {
          data.skip(layer, "without geometry");
        }
        Attributes fields = new Attributes(names, values);
        shapes.forEach(shape -> data.add(new Feature(shape, layer, fields)));
      }
    }
  }

  private List<Geometry> shapes(ResultSet rows, int column, int row, Arcs arcs, MemoryBudget budget)
      throws SQLException, ParseException, InputException {
    byte[] blob = rows.getBytes(column);
    try {
      return blob == null || blob.length == 0 ? List.of() : GeometryBlob.read(blob, arcs, budget);
    } catch (ParseException fault) {
      throw new ParseException(
          "in row " + row + " of the layer " + layer() + ", the geometry " + fault.getMessage());
    }
  }

  private static List<String> values(ResultSet rows, int columns, int geometry)
      throws SQLException {
    List<String> values = new ArrayList<>(columns);
    for (int column = 1; column <= columns; column++) {
      if (column != geometry) {
        Object value = rows.getObject(column);
        if (value instanceof Double number) {
          values.add(Numbers.brief(number, 15));
        } else {
          values.add(value == null || value instanceof byte[] ? "" : value.toString());
        }
      }
    }
    return values;
  }

  private static String text(ResultSet rows, int column) throws SQLException {
    return Objects.toString(rows.getString(column), "");
  }
}
