package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.formats.load.ImportOptions;
import org.thalweg.formats.load.ImportedSite;
import org.thalweg.formats.load.SiteReader;
import org.thalweg.model.io.InputException;

/** Writes small files and reads them as the product does. */
abstract class ReaderBase {
  /** Two curbs of a road 100 m long. */
  static final String ROAD = "CR Line 0 0 0 100 0 0\nCR Line 0 10 0 100 10 0\n";

  @TempDir Path folder;

  Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  ImportedSite read(String name, String text) throws Exception {
    return read(name, text, new ImportOptions());
  }

  ImportedSite read(String name, String text, ImportOptions options) throws Exception {
    return SiteReader.read(file(name, text), options);
  }

  Geometry shapes(String name, String text) throws Exception {
    return read(name, text).drawing().getGeometry();
  }

  AbstractThrowableAssert<?, ?> assertRefused(String name, String text, ImportOptions options) {
    return assertThatThrownBy(() -> read(name, text, options)).isInstanceOf(InputException.class);
  }

  AbstractThrowableAssert<?, ?> assertRefused(String name, String text) {
    return assertRefused(name, text, new ImportOptions()).hasMessageContaining(name + ": ");
  }

  /** A DXF file, from groups that are written with spaces between codes and values. */
  static String dxf(int units, String entities) {
    String groups =
        "0 SECTION 2 HEADER 9 $INSUNITS 70 "
            + units
            + " 0 ENDSEC 0 SECTION 2 ENTITIES "
            + entities
            + " 0 ENDSEC 0 EOF ";
    return groups.replaceAll("\\s+", "\n");
  }

  /** A feature collection, from members that are written with single quotes. */
  static String geoJson(String crs, String... features) {
    String named =
        crs.isEmpty() ? "" : "'crs':{'type':'name','properties':{'name':'" + crs + "'}},";
    return ("{'type':'FeatureCollection',"
            + named
            + "'features':[\n"
            + String.join(",\n", features)
            + "]}\n")
        .replace('\'', '"');
  }

  static String feature(String type, String coordinates, String properties) {
    return "{'type':'Feature','properties':{"
        + properties
        + "},'geometry':{'type':'"
        + type
        + "','coordinates':"
        + coordinates
        + "}}";
  }
}
