package org.thalweg.formats.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.thalweg.formats.HeightRaster;
import org.thalweg.formats.ImportRequest;
import org.thalweg.formats.Importer;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.crs.ProjectionText;
import org.thalweg.formats.text.Lines;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.files.TextFile;
import org.thalweg.model.io.InputException;

/**
 * Reads an Esri ASCII grid: a header of names and values, then heights row by row from the north.
 */
public final class AsciiGridImporter implements Importer {
  private static final int MOST_CELLS = 25_000_000;
  private static final Set<String> KEYS =
      Set.of(
          "ncols",
          "nrows",
          "xllcorner",
          "yllcorner",
          "xllcenter",
          "yllcenter",
          "cellsize",
          "dx",
          "dy",
          "nodata_value");

  @Override
  public SourceData read(ImportRequest request) throws IOException, InputException {
    Path file = request.file();
    SourceData data = new SourceData();
    try (Lines lines = new Lines(file, TextFile.WESTERN)) {
      Map<String, Double> header = new HashMap<>();
      List<String> words = lines.nextWords();
      for (; !words.isEmpty() && KEYS.contains(key(words)); words = lines.nextWords()) {
        if (words.size() != 2) {
          throw lines.fault(key(words) + " needs one number after it. Correct the header.");
        }
        header.put(
            key(words),
            key(words).equals("nodata_value")
                ? height(words.get(1), lines)
                : lines.coordinate(words.get(1)));
      }
      double[] heights = new double[cells(header, lines)];
      int columns = (int) positive(header, "ncols", lines);
      AffineTransformation placement = placement(header, lines);
      fill(heights, columns, words, header.getOrDefault("nodata_value", Double.NaN), lines);
      data.setRaster(HeightRaster.of(columns, placement, heights));
    }
    ProjectionText.describeFromSidecar(file, data);
    return data;
  }

  private static String key(List<String> words) {
    return words.get(0).toLowerCase(Locale.ROOT);
  }

  private static int cells(Map<String, Double> header, Lines lines) throws InputException {
    double columns = positive(header, "ncols", lines);
    double rows = positive(header, "nrows", lines);
    if (columns % 1 != 0 || rows % 1 != 0) {
      throw lines.fault(1, "ncols and nrows are not whole numbers. Correct the header.");
    }
    if (columns * rows > MOST_CELLS) {
      throw lines.fault(
          1,
          "the grid has "
              + Numbers.grouped(columns * rows)
              + " cells, and the limit is "
              + Numbers.grouped(MOST_CELLS)
              + ". Clip it to the site.");
    }
    return (int) (columns * rows);
  }

  /** Rows are kept from the south. */
  private static AffineTransformation placement(Map<String, Double> header, Lines lines)
      throws InputException {
    double width = positive(header, header.containsKey("dx") ? "dx" : "cellsize", lines);
    double height = positive(header, header.containsKey("dy") ? "dy" : "cellsize", lines);
    return new AffineTransformation(
        width, 0, origin(header, "x", width, lines), 0, height, origin(header, "y", height, lines));
  }

  private static double origin(Map<String, Double> header, String axis, double cell, Lines lines)
      throws InputException {
    if (header.containsKey(axis + "llcenter")) {
      return header.get(axis + "llcenter");
    }
    return required(header, axis + "llcorner", lines) + cell / 2;
  }

  private static double positive(Map<String, Double> header, String key, Lines lines)
      throws InputException {
    double value = required(header, key, lines);
    if (value <= 0) {
      throw lines.fault(
          "the header ends with "
              + key
              + " at "
              + Numbers.brief(value, 6)
              + ". Give a value above 0.");
    }
    return value;
  }

  private static double required(Map<String, Double> header, String key, Lines lines)
      throws InputException {
    if (!header.containsKey(key)) {
      throw lines.fault(
          "the header ends without "
              + key
              + ". An ASCII grid starts with ncols, nrows, xllcorner, yllcorner and cellsize, one to a line.");
    }
    return header.get(key);
  }

  private static void fill(
      double[] heights, int columns, List<String> firstWords, double noData, Lines lines)
      throws IOException, InputException {
    int rows = heights.length / columns;
    String promised = "the " + columns + " x " + rows + " of the header";
    int count = 0;
    for (List<String> words = firstWords; !words.isEmpty(); words = lines.nextWords()) {
      for (String word : words) {
        double height = height(word, lines);
        if (count == heights.length) {
          throw lines.fault(
              "there are more heights than " + promised + ". Correct ncols and nrows.");
        }
        heights[(rows - 1 - count / columns) * columns + count % columns] =
            height == noData ? Double.NaN : height;
        count++;
      }
    }
    if (count < heights.length) {
      throw lines.fault(
          "the file ends after "
              + Words.count(count, "height")
              + ", short of "
              + promised
              + ". Export the grid again.");
    }
  }

  /** GDAL writes an unknown height as nan. */
  private static double height(String word, Lines lines) throws InputException {
    return word.equalsIgnoreCase("nan") || word.equalsIgnoreCase("-nan")
        ? Double.NaN
        : lines.number(word);
  }
}
