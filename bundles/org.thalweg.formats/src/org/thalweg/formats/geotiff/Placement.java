package org.thalweg.formats.geotiff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Sidecars;
import org.thalweg.model.files.TextFile;
import org.thalweg.model.io.InputException;

/** Finds where the cells of a TIFF lie: by its .aux.xml, its own tags, or a world file. */
final class Placement {
  private static final int TERMS = 6;
  private static final int MATRIX_TERMS = 16;

  private Placement() {}

  /** From a column and a row to the centre of that cell. */
  static AffineTransformation of(Path file, Directory image, GeoKeys keys, GdalNotes notes)
      throws IOException, InputException {
    Optional<AffineTransformation> found =
        notes
            .transform()
            .flatMap(text -> terms(text.split(",")))
            .map(t -> fromCorners(new AffineTransformation(t[1], t[2], t[0], t[4], t[5], t[3])));
    if (found.isEmpty()) {
      found = tagged(image).map(tags -> keys.pixelIsPoint() ? tags : fromCorners(tags));
    }
    AffineTransformation placement =
        found.isPresent() ? found.get() : worldFile(file, image.file());
    if (!DoubleStream.of(placement.getMatrixEntries()).allMatch(term -> Math.abs(term) < 1e12)
        || placement.getDeterminant() == 0) {
      throw image.file().damaged("its cells have no size or no place");
    }
    return placement;
  }

  private static Optional<AffineTransformation> tagged(Directory image)
      throws IOException, InputException {
    double[] size = image.numbers(Tag.PIXEL_SCALE);
    double[] tie = image.numbers(Tag.TIE_POINTS);
    if (size.length >= 2 && tie.length >= TERMS) {
      return Optional.of(
          new AffineTransformation(
              size[0], 0, tie[3] - tie[0] * size[0], 0, -size[1], tie[4] + tie[1] * size[1]));
    }
    double[] m = image.numbers(Tag.TRANSFORMATION);
    return m.length == MATRIX_TERMS
        ? Optional.of(new AffineTransformation(m[0], m[1], m[3], m[4], m[5], m[7]))
        : Optional.empty();
  }

  private static AffineTransformation worldFile(Path file, TiffFile tiff)
      throws IOException, InputException {
    for (String ending : List.of("tfw", "tifw", "tiffw", "wld")) {
      Optional<Path> world = Sidecars.beside(file, ending);
      if (world.isPresent()) {
        return terms(TextFile.head(world.get()).strip().replace(',', '.').split("\\s+"))
            .map(t -> new AffineTransformation(t[0], t[2], t[4], t[1], t[3], t[5]))
            .orElseThrow(
                () ->
                    tiff.damaged(world.get().getFileName() + " is not six numbers, one to a line"));
      }
    }
    throw tiff.fault(
        "does not say where its cells lie. Put its world file (.tfw) beside it, or export it as a GeoTIFF on a regular grid.");
  }

  private static AffineTransformation fromCorners(AffineTransformation corners) {
    return AffineTransformation.translationInstance(0.5, 0.5).compose(corners);
  }

  private static Optional<double[]> terms(String[] words) {
    double[] terms = Stream.of(words).mapToDouble(word -> Numbers.parse(word)).toArray();
    return terms.length == TERMS && DoubleStream.of(terms).allMatch(Double::isFinite)
        ? Optional.of(terms)
        : Optional.empty();
  }
}
