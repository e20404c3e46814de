package org.thalweg.formats.geotiff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Sidecars;
import org.thalweg.model.files.TextFile;
import org.thalweg.model.io.InputException;

/**
 * What GDAL, and so QGIS and ArcGIS, note about a band: in tags of their own, or in a .aux.xml
 * file, which counts for more.
 *
 * @param band counted from 0
 */
record GdalNotes(
    int band,
    String metadata,
    String noDataTag,
    String auxiliary,
    double taggedScale,
    double taggedOffset) {
  /** With a system of heights, the scale and the offset are the third terms of the placement. */
  static GdalNotes of(Path file, Directory image, GeoKeys keys, int band)
      throws IOException, InputException {
    Optional<Path> beside = Sidecars.named(file, file.getFileName() + ".aux.xml");
    double[] size = image.numbers(Tag.PIXEL_SCALE);
    double[] tie = image.numbers(Tag.TIE_POINTS);
    boolean tagged = keys.hasHeightSystem() && size.length > 2 && tie.length > 5 && size[2] != 0;
    return new GdalNotes(
        band,
        image.text(Tag.GDAL_METADATA),
        image.text(Tag.GDAL_NO_DATA),
        beside.isPresent() ? TextFile.head(beside.get()) : "",
        tagged ? size[2] : 1,
        tagged ? tie[5] - tie[2] * size[2] : 0);
  }

  /** NaN if none is declared. */
  double noData() {
    return Numbers.parse(element(ownBand(), "NoDataValue").orElse(noDataTag));
  }

  double scale() {
    return note("Scale")
        .map(Numbers::parse)
        .filter(scale -> Math.abs(scale) > 0)
        .orElse(taggedScale);
  }

  double offset() {
    return note("Offset").map(Numbers::parse).filter(Double::isFinite).orElse(taggedOffset);
  }

  Optional<LengthUnit> unit() {
    String name = note("UnitType").orElse("").toLowerCase(Locale.ROOT).strip();
    if (name.matches(".*(foot|feet|ft).*")) {
      return Optional.of(name.contains("us") ? LengthUnit.US_SURVEY_FOOT : LengthUnit.FOOT);
    }
    return LengthUnit.withSymbol(
        name.replaceFirst("met(re|er)s?$", "m")
            .replace("centi", "c")
            .replace("milli", "m")
            .replace("deci", "d"));
  }

  Optional<String> system() {
    return element(auxiliary, "SRS").map(text -> text.replace("&quot;", "\""));
  }

  /** Six numbers that place the corners of the cells. */
  Optional<String> transform() {
    return element(auxiliary, "GeoTransform");
  }

  private Optional<String> note(String name) {
    String item = "(?i)<Item [^<>]{0,80}sample=\"" + band + "\" role=\"" + name + "\">([^<]++)";
    return element(ownBand(), name).or(() -> first(metadata, item));
  }

  private String ownBand() {
    int start = auxiliary.indexOf("<PAMRasterBand band=\"" + (band + 1) + "\"");
    return start < 0 ? "" : auxiliary.substring(start).split("</PAMRasterBand>", 2)[0];
  }

  private static Optional<String> element(String xml, String name) {
    return first(xml, "<" + name + "(?: [^<>]*+)?>([^<]++)");
  }

  private static Optional<String> first(String text, String pattern) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
  }
}
