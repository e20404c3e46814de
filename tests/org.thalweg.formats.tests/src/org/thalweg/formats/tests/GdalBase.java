package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.formats.Feature;
import org.thalweg.formats.ImportRequest;
import org.thalweg.formats.Importer;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.load.Importers;
import org.thalweg.formats.registry.Format;
import org.thalweg.model.io.InputException;

/** Has GDAL write files, and say what is in them. */
abstract class GdalBase extends ReaderBase {
  /** Runs a program in the test's folder. Words after the command line may hold spaces. */
  String gdal(String commandLine, String... more) throws Exception {
    return gdalWithInput("", commandLine, more);
  }

  String gdalWithInput(String input, String commandLine, String... more) throws Exception {
    List<String> words =
        Stream.concat(Stream.of(commandLine.strip().split(" +")), Stream.of(more)).toList();
    Path errors = folder.resolve("errors.log");
    Process process =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectInput(file("input.log", input).toFile())
            .redirectError(errors.toFile())
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as("%s: %s", words, Files.readString(errors)).isZero();
    return output;
  }

  /** Converts rows of "WKT",name,width with ogr2ogr. */
  Path layer(String name, String options, String... rows) throws Exception {
    file("rows.csv", "WKT,name,width\n" + String.join("\n", rows) + "\n");
    gdal("ogr2ogr -oo KEEP_GEOM_COLUMNS=NO -oo AUTODETECT_TYPE=YES " + options, name, "rows.csv");
    return folder.resolve(name);
  }

  /** Where GDAL puts a point of one system in another. */
  Coordinate transformed(String from, String to, double x, double y) throws Exception {
    String[] words =
        gdalWithInput(x + " " + y + "\n", "gdaltransform -s_srs", from, "-t_srs", to).split("\\s+");
    return new Coordinate(Double.parseDouble(words[0]), Double.parseDouble(words[1]));
  }

  static SourceData imported(Path file) throws IOException, InputException {
    Format<Importer> format = Importers.formatOf(file);
    return format.call(
        file,
        importer -> importer.read(ImportRequest.of(file).withSettings(format.settings(Map.of()))));
  }

  static List<String> names(SourceData data) {
    return data.features().stream().map(Feature::fields).map(fields -> fields.get("name")).toList();
  }
}
