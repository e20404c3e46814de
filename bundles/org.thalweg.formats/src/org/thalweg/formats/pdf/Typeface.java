package org.thalweg.formats.pdf;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.thalweg.formats.text.Words;
import org.thalweg.model.files.FileFaults;
import org.thalweg.model.io.InputException;

/**
 * The embedded fonts, which print and measure any text. A letter that none of them has is sought in
 * the fonts of this computer. Failing that it prints as a box, and is remembered.
 */
final class Typeface {
  /** Letters that one font prints, from left to right. */
  record Span(PDFont font, String letters) {}

  private record Face(PDFont font, CmapLookup glyphs) {}

  /** PDFBox ships it, so that no machine needs a font of its own. */
  private static final String BUILT_IN =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private static final int MOST_VAIN_SEARCHES = 8;
  private static final int BOX = '□';
  private static final String ELLIPSIS = "…";

  private final PDDocument document;
  private final List<Face> faces = new ArrayList<>();
  private final Map<String, Double> widths = new HashMap<>();
  private final Set<Integer> unfound = new HashSet<>();
  private final Set<String> missing = new LinkedHashSet<>();

  Typeface(PDDocument document) throws IOException {
    this.document = document;
    try (InputStream font = PDFont.class.getResourceAsStream(BUILT_IN)) {
      if (font == null) {
        throw new IOException("PDFBox has no font at " + BUILT_IN);
      }
      load(new TTFParser().parse(new RandomAccessReadBuffer(font)));
    }
  }

  /** Adds a user's font, for the letters that the built-in one lacks. */
  void add(String path) throws InputException {
    try {
      load(FontFiles.open(Path.of(path)));
    } catch (IOException | RuntimeException fault) {
      // FontBox meets a damaged file with exceptions of many kinds.
      String reason =
          fault instanceof FileSystemException unread
              ? FileFaults.describe(unread)
              : "it is not a TrueType font that may be embedded";
      throw new InputException(
          path + ": cannot be used as a font: " + reason + ". Choose a .ttf or .ttc file.", fault);
    }
  }

  /** The letters that were asked for, and that no font has. */
  Set<String> missing() {
    return missing;
  }

  List<Span> spans(String text) {
    List<Span> spans = new ArrayList<>();
    StringBuilder letters = new StringBuilder();
    Face current = faces.get(0);
    for (int letter : Scripts.visual(Words.printable(text)).codePoints().toArray()) {
      Optional<Face> able = faceOf(letter).or(() -> borrow(letter));
      Face face = able.orElse(faces.get(0));
      if (face != current && !letters.isEmpty()) {
        spans.add(new Span(current.font(), letters.toString()));
        letters.setLength(0);
      }
      current = face;
      if (able.isEmpty()) {
        missing.add(Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFKC));
      }
      letters.appendCodePoint(able.isPresent() ? letter : BOX);
    }
    spans.add(new Span(current.font(), letters.toString()));
    return spans;
  }

  double width(String text, Type type) {
    return widths.computeIfAbsent(text, this::ems) * type.size();
  }

  private double ems(String text) {
    try {
      double thousandths = 0;
      for (Span span : spans(text)) {
        thousandths += span.font().getStringWidth(span.letters());
      }
      return thousandths / 1000;
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** The text, or as much of it as fits a width before an ellipsis. */
  String fit(String text, Type type, double width) {
    return width(text, type) <= width
        ? text
        : text.substring(0, fitting(text, type, width - width(ELLIPSIS, type))) + ELLIPSIS;
  }

  /** Breaks a text into lines: at its own breaks, at spaces, and inside a word that is too long. */
  List<String> wrap(String text, Type type, double width) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.lines().toList()) {
      String rest = paragraph.strip();
      for (int end = fitting(rest, type, width);
          end < rest.length();
          end = fitting(rest, type, width)) {
        int space = rest.lastIndexOf(' ', end);
        int cut = space > 0 ? space : Math.max(end, rest.offsetByCodePoints(0, 1));
        lines.add(rest.substring(0, cut));
        rest = rest.substring(cut).strip();
      }
      lines.add(rest);
    }
    return lines;
  }

  /** The length of the longest start of a text that fits a width. */
  private int fitting(String text, Type type, double width) {
    int fits = 0;
    int most = (int) Math.min(text.codePointCount(0, text.length()), Math.max(0, width));
    while (fits < most) {
      int middle = (fits + most + 1) / 2;
      if (width(text.substring(0, text.offsetByCodePoints(0, middle)), type) <= width) {
        fits = middle;
      } else {
        most = middle - 1;
      }
    }
    return text.offsetByCodePoints(0, fits);
  }

  private Optional<Face> faceOf(int letter) {
    return faces.stream().filter(face -> face.glyphs().getGlyphId(letter) != 0).findFirst();
  }

  /** Embeds the first installed font that has a letter. */
  private Optional<Face> borrow(int letter) {
    // A search that fails opens every font, so there are only so many.
    if (unfound.contains(letter) || unfound.size() >= MOST_VAIN_SEARCHES) {
      return Optional.empty();
    }
    for (File file : FontFiles.installed()) {
      try {
        if (has(file.toPath(), letter)) {
          load(FontFiles.open(file.toPath()));
          return faceOf(letter);
        }
      } catch (IOException | RuntimeException damagedOrNotToBeEmbedded) {
        continue;
      }
    }
    unfound.add(letter);
    return Optional.empty();
  }

  /** Colour fonts have pictures in place of outlines, and would print nothing. */
  private static boolean has(Path file, int letter) throws IOException {
    try (TrueTypeFont font = FontFiles.open(file)) {
      int glyph = font.getUnicodeCmapLookup().getGlyphId(letter);
      return glyph != 0
          && (Character.isSpaceChar(letter)
              || font.getGlyph().getGlyph(glyph).getNumberOfContours() != 0);
    }
  }

  private void load(TrueTypeFont font) throws IOException {
    document.registerTrueTypeFontForClosing(font);
    // Ligatures would make a text narrower than it was measured.
    font.setEnableGsub(false);
    faces.add(new Face(PDType0Font.load(document, font, true), font.getUnicodeCmapLookup()));
  }
}
