package org.thalweg.formats.grid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.crs.Crs;
import org.thalweg.model.io.TextFile;

/** Finds the EPSG code in the .prj file beside a grid. */
final class ProjectionFile {
  /** The last authority is that of the whole system; earlier ones are those of its parts. */
  private static final Pattern CODE =
      Pattern.compile("(?:AUTHORITY|ID)\\[\"EPSG\",\\s*\"?(\\d+)\"?]\\s*]\\s*$");

  private static final Pattern ESRI_UTM =
      Pattern.compile("^\\s*PROJCS\\[\"WGS_1984_UTM_Zone_(\\d\\d?)([NS])\"");
  private static final Pattern ESRI_DEGREES = Pattern.compile("^\\s*GEOGCS\\[\"GCS_WGS_1984\"");

  private ProjectionFile() {}

  /** Sets the coordinate system of the data, if a file beside it names one. */
  static void describe(Path grid, SourceData data) throws IOException {
    String stem = grid.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    for (String extension : List.of(".prj", ".PRJ")) {
      Path file = grid.resolveSibling(stem + extension);
      if (Files.isRegularFile(file)) {
        crs(TextFile.head(file))
            .ifPresentOrElse(
                data::setCrs,
                () ->
                    data.warn(
                        file.getFileName()
                            + " gives no EPSG code, so the grid is taken to share the coordinates of the streets. If it does not, give --terrain-crs."));
        return;
      }
    }
  }

  private static Optional<String> crs(String text) {
    Matcher code = CODE.matcher(text);
    if (code.find()) {
      return Optional.of("EPSG:" + code.group(1));
    }
    Matcher utm = ESRI_UTM.matcher(text);
    if (utm.find()) {
      return Optional.of(Crs.utmCode(Integer.parseInt(utm.group(1)), utm.group(2).equals("N")));
    }
    return ESRI_DEGREES.matcher(text).find() ? Optional.of(Crs.WGS84) : Optional.empty();
  }
}
