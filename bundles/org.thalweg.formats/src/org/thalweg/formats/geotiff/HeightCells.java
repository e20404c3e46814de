package org.thalweg.formats.geotiff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.thalweg.formats.HeightRaster;
import org.thalweg.model.io.InputException;

/** The heights in one band of a file, which is open only while they are fetched. */
record HeightCells(Path file, GdalNotes notes) implements HeightRaster.Cells {
  private static final int MASK = 4;

  /** Marks for no data that a scale would turn into plausible heights. */
  private static final List<Double> MARKS = List.of(-32_768.0, -32_767.0, -9999.0, 65_535.0);

  /** Whether the last band says which cells are empty. */
  static boolean hasAlpha(Directory image) throws IOException, InputException {
    double[] extras = image.numbers(Tag.EXTRA_SAMPLES);
    return extras.length > 0 && extras[extras.length - 1] > 0;
  }

  @Override
  public double[] read(int[] columns, int[] rows) throws IOException, InputException {
    try (TiffFile tiff = new TiffFile(file)) {
      List<Directory> directories = tiff.directories();
      Directory first = directories.get(0);
      TiffImage image = new TiffImage(first);
      double[] heights = image.read(notes.band(), columns, rows);
      toHeights(heights, image.samples());
      if (hasAlpha(first)) {
        blank(heights, image.read(first.integer(Tag.SAMPLES_PER_PIXEL, 1) - 1, columns, rows));
      }
      for (Directory other : directories) {
        if (other.integer(Tag.SUBFILE_TYPE, 0) == MASK) {
          blank(heights, new TiffImage(other).read(0, columns, rows));
        }
      }
      return heights;
    }
  }

  private void toHeights(double[] values, Samples samples) {
    double noData = samples.isSinglePrecision() ? (float) notes.noData() : notes.noData();
    double scale = notes.scale();
    double offset = notes.offset();
    boolean scaled = scale != 1 || offset != 0;
    for (int i = 0; i < values.length; i++) {
      double height = values[i] * scale + offset;
      if (values[i] == noData || scaled && MARKS.contains(values[i])) {
        values[i] = Double.NaN;
      } else {
        // Finer digits are noise, and would double the size of the plan's file.
        values[i] = Math.abs(height) < 1e9 ? Math.rint(height * 1e4) / 1e4 : height;
      }
    }
  }

  private static void blank(double[] heights, double[] mask) {
    for (int i = 0; i < heights.length; i++) {
      heights[i] = mask[i] > 0 ? heights[i] : Double.NaN;
    }
  }
}
