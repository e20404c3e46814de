package org.thalweg.formats.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Has each worksheet state the range that it uses. The library always states A1, and programs that
 * stream a workbook believe it, and find no rows.
 */
final class UsedRanges {
  private static final String STATED = "<dimension ref=\"A1\"/>";

  /** A fixed time, so that one plan gives the same parts. */
  private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private UsedRanges() {}

  /** Copies a workbook, with a range such as A1:F20 for each of its worksheets in order. */
  static void copy(Path book, List<String> ranges, OutputStream out) throws IOException {
    try (ZipFile parts = new ZipFile(book.toFile())) {
      ZipOutputStream zip = new ZipOutputStream(out);
      for (var entries = parts.entries(); entries.hasMoreElements(); ) {
        ZipEntry part = Objects.requireNonNull(entries.nextElement());
        ZipEntry copy = new ZipEntry(part.getName());
        copy.setTimeLocal(TIME);
        zip.putNextEntry(copy);
        try (InputStream in = parts.getInputStream(part)) {
          zip.write(stated(part.getName(), in.readAllBytes(), ranges));
        }
      }
      zip.finish();
    }
  }

  private static byte[] stated(String name, byte[] part, List<String> ranges) {
    for (int sheet = 0; sheet < ranges.size(); sheet++) {
      if (name.equals("xl/worksheets/sheet" + (sheet + 1) + ".xml")) {
        return new String(part, StandardCharsets.UTF_8)
            .replace(STATED, STATED.replace("A1", ranges.get(sheet)))
            .getBytes(StandardCharsets.UTF_8);
      }
    }
    return part;
  }
}
