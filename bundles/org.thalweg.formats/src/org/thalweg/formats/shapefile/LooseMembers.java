package org.thalweg.formats.shapefile;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.thalweg.formats.text.Sidecars;
import org.thalweg.formats.text.Words;

/** A shapefile in a folder. */
record LooseMembers(Path shapes) implements Members {
  @Override
  public String layer() {
    return Words.printable(Sidecars.stem(String.valueOf(shapes.getFileName())));
  }

  @Override
  public String place(String ending) {
    return ending.equals("shp") ? shapes.toString() : shapes + ": " + layer() + "." + ending;
  }

  @Override
  public Optional<InputStream> open(String ending) throws IOException {
    Optional<Path> file =
        ending.equals("shp") ? Optional.of(shapes) : Sidecars.beside(shapes, ending);
    return file.isEmpty()
        ? Optional.empty()
        : Optional.of(new BufferedInputStream(Files.newInputStream(file.get())));
  }
}
