package org.thalweg.formats.shapefile;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Sidecars;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/**
 * The shapefiles in a zip file. Nothing is unpacked to disk, so no name in it is used as a path.
 */
final class ZippedShapefiles implements Closeable {
  private static final int MOST_ENTRIES = 10_000;
  private static final long MOST_MEGABYTES = 1000;

  private final Path file;
  private final ZipFile zip;
  private final Map<String, ZipEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private long declared;

  ZippedShapefiles(Path file) throws IOException {
    this.file = file;
    zip = open(file);
  }

  /** Windows writes names in its console's code page without saying so. */
  private static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile());
    } catch (ZipException notUtf8) {
      return new ZipFile(file.toFile(), Charset.forName("IBM437"));
    }
  }

  /** At least one. Those of one name in different folders keep their folders in their names. */
  List<Members> shapefiles() throws InputException {
    if (zip.size() > MOST_ENTRIES) {
      throw new InputException(
          file
              + ": holds more than the limit of "
              + Numbers.grouped(MOST_ENTRIES)
              + " files. Zip only the layers of the site.");
    }
    for (ZipEntry entry : zip.stream().toArray(ZipEntry[]::new)) {
      if (!entry.isDirectory() && !baseName(entry.getName()).startsWith("._")) {
        entries.putIfAbsent(entry.getName(), entry);
      }
    }
    List<String> stems =
        entries.keySet().stream()
            .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".shp"))
            .map(Sidecars::stem)
            .toList();
    if (stems.isEmpty()) {
      throw new InputException(
          file
              + ": is a zip file with no shapefile (.shp) in it"
              + (entries.isEmpty() ? "" : ", only: " + Words.list(entries.keySet()))
              + ". Unpack it, and give the file that you need.");
    }
    List<Members> all = new ArrayList<>();
    for (String stem : stems) {
      String name = baseName(stem);
      boolean unique =
          stems.stream().filter(other -> baseName(other).equalsIgnoreCase(name)).count() == 1;
      all.add(new Zipped(stem, Words.printable(unique ? name : stem)));
    }
    return all;
  }

  private static String baseName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /** One shapefile of the archive. */
  private final class Zipped implements Members {
    private final String stem;
    private final String layer;

    Zipped(String stem, String layer) {
      this.stem = stem;
      this.layer = layer;
    }

    @Override
    public String layer() {
      return layer;
    }

    @Override
    public String place(String ending) {
      return file + ": " + layer + "." + ending;
    }

    @Override
    public Optional<InputStream> open(String ending) throws IOException {
      if (!entries.containsKey(stem + "." + ending)) {
        return Optional.empty();
      }
      ZipEntry entry = entries.get(stem + "." + ending);
      declared += Math.max(0, Math.min(entry.getSize(), Integer.MAX_VALUE));
      if (declared > MOST_MEGABYTES << 20) {
        throw new ZipException(
            "it unpacks to more than the limit of " + Numbers.grouped(MOST_MEGABYTES) + " MB");
      }
      return Optional.of(
          new BufferedInputStream(new CheckedEntry(zip.getInputStream(entry), entry)));
    }
  }
}
