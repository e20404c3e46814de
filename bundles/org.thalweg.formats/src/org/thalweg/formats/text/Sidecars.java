package org.thalweg.formats.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files that accompany another under its name, such as the .prj of a shapefile. */
public final class Sidecars {
  private Sidecars() {}

  /** The file with the same name and another ending. Both may differ in letter case. */
  public static Optional<Path> beside(Path file, String ending) throws IOException {
    return named(file, stem(String.valueOf(file.getFileName())) + "." + ending);
  }

  /** The file of a name, in any letter case, in the folder of another. */
  public static Optional<Path> named(Path neighbour, String name) throws IOException {
    Path exact = neighbour.resolveSibling(name);
    if (Files.isRegularFile(exact)) {
      return Optional.of(exact);
    }
    try (Stream<Path> all = Files.list(neighbour.toAbsolutePath().getParent())) {
      return all.filter(other -> Words.same(String.valueOf(other.getFileName()), name))
          .filter(Files::isRegularFile)
          .sorted()
          .findFirst();
    }
  }

  /** A name without its ending. */
  public static String stem(String name) {
    return name.replaceFirst("(?<=.)\\.[^./]*$", "");
  }
}
