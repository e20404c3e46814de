package org.thalweg.formats.pdf;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;

/** Finds and opens TrueType files. */
final class FontFiles {
  private FontFiles() {}

  /** Those of this computer. Regular sans-serif ones come first, as they match the built-in one. */
  static List<File> installed() {
    return new FontFileFinder()
        .find().stream()
            .map(File::new)
            .filter(file -> file.getName().matches("(?i).*\\.tt[fc]"))
            .sorted(Comparator.comparingInt(FontFiles::rank).thenComparing(File::getPath))
            .toList();
  }

  /** The font of a file, or the first of a collection. The caller closes it. */
  static TrueTypeFont open(Path file) throws IOException {
    if (!file.toString().matches("(?is).*\\.ttc")) {
      return new TTFParser().parse(new RandomAccessReadBufferedFile(file));
    }
    // From memory, since a collection's fonts read from it for as long as they are in use.
    try (InputStream in = Files.newInputStream(file)) {
      return first(new TrueTypeCollection(in));
    }
  }

  private static TrueTypeFont first(TrueTypeCollection collection) throws IOException {
    List<TrueTypeFont> fonts = new ArrayList<>();
    collection.processAllFonts(fonts::add);
    return fonts.get(0);
  }

  private static int rank(File file) {
    String name = file.getName();
    return (name.matches("(?i).*(bold|italic|oblique|mono|light|thin|condensed|(bd|bi)\\.).*")
            ? 2
            : 0)
        + (name.matches("(?i).*(sans|arial|gothic|msyh|malgun).*") ? 0 : 1);
  }
}
