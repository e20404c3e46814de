package org.thalweg.formats.geotiff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.thalweg.formats.HeightRaster;
import org.thalweg.formats.ImportRequest;
import org.thalweg.formats.Importer;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.crs.ProjectionText;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/** Reads what a GeoTIFF says of itself. Its cells are fetched once the site's window is known. */
public final class GeoTiffImporter implements Importer {
  private static final int GREY = 1;

  @Override
  public SourceData read(ImportRequest request) throws IOException, InputException {
    Path file = request.file();
    String chosen = request.settings().text("band");
    int band = chosen.isEmpty() ? 0 : Integer.parseInt(chosen) - 1;
    SourceData data = new SourceData();
    try (TiffFile tiff = new TiffFile(file)) {
      Directory first = tiff.directories().get(0);
      GeoKeys keys = GeoKeys.of(first);
      GdalNotes notes = GdalNotes.of(file, first, keys, band);
      int bands = first.integer(Tag.SAMPLES_PER_PIXEL, 1);
      if (chosen.isEmpty()) {
        requireElevations(first, notes, HeightCells.hasAlpha(first) ? bands - 1 : bands);
      }
      if (band >= bands) {
        throw tiff.fault("has only " + Words.count(bands, "band") + ". Correct the setting band.");
      }
      TiffImage image = new TiffImage(first);
      data.setRaster(
          HeightRaster.of(
              image.columns(),
              image.rows(),
              Placement.of(file, first, keys, notes),
              new HeightCells(file, notes)));
      Optional<String> system = notes.system().or(new KeyedSystem(keys)::text);
      system.ifPresent(text -> ProjectionText.describe(text, "its header", "", data));
      if (data.crs().isEmpty()) {
        ProjectionText.describeFromSidecar(file, data);
      }
      notes.unit().or(keys::heightUnit).ifPresent(data::setHeightUnit);
    }
    return data;
  }

  /** Bytes are shades of grey unless the file gives them a scale or a unit. */
  private static void requireElevations(Directory image, GdalNotes notes, int bands)
      throws IOException, InputException {
    boolean bytes = image.integer(Tag.BITS_PER_SAMPLE, 1) <= Byte.SIZE;
    boolean measured = notes.scale() != 1 || notes.offset() != 0 || notes.unit().isPresent();
    boolean coloured = image.integer(Tag.PHOTOMETRIC, GREY) > GREY;
    if (coloured || bytes && (bands > 1 || !measured)) {
      throw image
          .file()
          .fault(
              "is a picture, such as an aerial photo or a shaded relief, and holds no heights. Give an elevation model (DEM)."
                  + (coloured
                      ? ""
                      : " If its values are heights after all, give --terrain-set band=1."));
    }
    if (bands > 1) {
      throw image
          .file()
          .fault(
              "has "
                  + bands
                  + " bands, as a satellite image does. If one holds heights, name it (--terrain-set band=1).");
    }
  }
}
