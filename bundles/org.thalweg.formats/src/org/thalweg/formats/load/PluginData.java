package org.thalweg.formats.load;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.formats.Feature;
import org.thalweg.formats.HeightRaster;
import org.thalweg.formats.HeightSurface;
import org.thalweg.formats.ImportRequest;
import org.thalweg.formats.Importer;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.registry.Format;
import org.thalweg.formats.text.Lines;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/**
 * Holds what a plug-in's importer hands over to its contract, before later steps trip on it. Our
 * own importers refuse such figures as they parse, and can name the line. A network is checked as
 * it is laid out.
 */
record PluginData(Format<Importer> format, ImportRequest request) {
  /** Runs an importer of any origin. */
  static Source read(Format<Importer> format, ImportRequest request)
      throws IOException, InputException {
    SourceData data = format.call(request.file(), importer -> importer.read(request));
    if (!format.isBuiltIn()) {
      new PluginData(format, request).check(data);
    }
    return new Source(request.file(), format, data);
  }

  private void check(SourceData data) throws InputException {
    List<Feature> features = data.features();
    for (int i = 0; i < features.size(); i++) {
      Feature feature = features.get(i);
      int number = i + 1;
      if (request.wantsLayer(feature.layer())) {
        check(
            Arrays.asList(feature.geometry().getCoordinates()),
            () ->
                "shape "
                    + number
                    + (feature.layer().isEmpty()
                        ? ""
                        : " on the layer " + Words.quote(feature.layer())));
      }
    }
    for (HeightSurface surface : data.surfaces()) {
      if (request.wantsLayer(surface.name())) {
        check(
            IntStream.range(0, surface.pointCount()).mapToObj(surface::point).toList(),
            () -> "the surface " + Words.quote(surface.name()));
      }
    }
    if (data.raster().isPresent()) {
      data.setRaster(checked(data.raster().get()));
    }
  }

  private void check(List<Coordinate> vertices, Supplier<String> owner) throws InputException {
    for (int i = 0; i < vertices.size(); i++) {
      Coordinate at = vertices.get(i);
      if (!isPlaced(at) || Math.abs(at.getZ()) > Lines.LARGEST_COORDINATE) {
        String figure =
            !isPossible(at.x)
                ? at.x + " as the x"
                : !isPossible(at.y) ? at.y + " as the y" : at.getZ() + " as the height";
        String place =
            Stream.concat(
                    Stream.of(at), vertices.subList(Math.max(0, i - 1), vertices.size()).stream())
                .filter(PluginData::isPlaced)
                .findFirst()
                .map(near -> ", near " + Places.point(near))
                .orElse("");
        throw fault("%s of vertex %d of %s%s".formatted(figure, i + 1, owner.get(), place));
      }
    }
  }

  /** Its cells are fetched by the plug-in's code, long after the importer has returned. */
  private HeightRaster checked(HeightRaster raster) throws InputException {
    if (raster.columns() < 1 || raster.rows() < 1) {
      throw fault("a grid of %d by %d cells".formatted(raster.columns(), raster.rows()));
    }
    for (double entry : raster.placement().getMatrixEntries()) {
      if (!isPossible(entry)) {
        throw fault(entry + " as the origin or the cell size of the grid");
      }
    }
    return HeightRaster.of(
        raster.columns(),
        raster.rows(),
        raster.placement(),
        (columns, rows) -> {
          double[] heights =
              format.call(request.file(), importer -> raster.cells().read(columns, rows));
          if (heights.length != columns.length * rows.length) {
            throw fault(
                "%s for %s of the grid"
                    .formatted(
                        Words.count(heights.length, "height"),
                        Words.count((long) columns.length * rows.length, "cell")));
          }
          return heights;
        });
  }

  private static boolean isPlaced(Coordinate at) {
    return isPossible(at.x) && isPossible(at.y);
  }

  private static boolean isPossible(double figure) {
    return Math.abs(figure) <= Lines.LARGEST_COORDINATE;
  }

  private InputException fault(String given) {
    return new InputException(
        "%s: the format '%s' gave %s, which is impossible. Correct the file there. If it is sound, update the plug-in %s."
            .formatted(request.file(), format.id(), given, format.bundle()));
  }
}
