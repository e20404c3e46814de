package org.thalweg.formats.shapefile;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipException;
import org.thalweg.formats.ImportRequest;
import org.thalweg.formats.Importer;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.text.Sidecars;
import org.thalweg.formats.text.Words;
import org.thalweg.formats.vector.ImpliedDegrees;
import org.thalweg.formats.vector.MemoryBudget;
import org.thalweg.model.io.InputException;

/** Reads a shapefile, or a zip file of them. Each is a layer. */
public final class ShapefileImporter implements Importer {
  private static final byte[] ZIP = {'P', 'K'};

  @Override
  public SourceData read(ImportRequest request) throws IOException, InputException {
    Path file = request.file();
    if (!isZip(file)) {
      return read(request, List.of(new LooseMembers(shapes(file))));
    }
    try (ZippedShapefiles zip = new ZippedShapefiles(file)) {
      return read(request, zip.shapefiles());
    } catch (ZipException | EOFException | IllegalArgumentException fault) {
      throw new InputException(
          file
              + ": cannot be read as a zip file: "
              + Words.printable(String.valueOf(fault.getMessage()))
              + ". Zip the layers of the site again, without a password.",
          fault);
    }
  }

  private static SourceData read(ImportRequest request, List<Members> layers)
      throws IOException, InputException {
    SourceData data = new SourceData();
    MemoryBudget budget = new MemoryBudget(request.file());
    Optional<Charset> encoding = encoding(request);
    for (Members layer : layers) {
      if (request.wantsLayer(layer.layer())) {
        new LayerReader(layer, budget, data).read(encoding);
      }
    }
    ImpliedDegrees.assume(request, data);
    return data;
  }

  private static Optional<Charset> encoding(ImportRequest request) throws InputException {
    String name = request.settings().text("encoding");
    Optional<Charset> charset = CodePage.named(name);
    if (charset.isEmpty() && !name.isEmpty()) {
      throw new InputException(
          request.file()
              + ": the encoding "
              + Words.quote(name)
              + " is unknown. Give one such as UTF-8 or 1251.");
    }
    return charset;
  }

  /** The index starts as the shapes do, and is easily picked in their place. */
  private static Path shapes(Path file) throws IOException, InputException {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".shx")) {
      return file;
    }
    return Sidecars.beside(file, "shp")
        .orElseThrow(
            () ->
                new InputException(
                    file + ": is only the index of a shapefile. Give its .shp file."));
  }

  private static boolean isZip(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(ZIP.length), ZIP);
    }
  }
}
