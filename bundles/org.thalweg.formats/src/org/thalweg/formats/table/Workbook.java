package org.thalweg.formats.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.formats.limits.Allowance;
import org.thalweg.model.io.InputException;

/**
 * Reads the visible worksheets of an XLSX file. A formula gives the value that was saved with it.
 */
final class Workbook {
  private static final long MOST_MEGABYTES = 400;

  /** Worksheets are streamed, but these parts are held in memory. */
  private static final long MOST_HELD_MEGABYTES = 40;

  private static final Pattern HELD = Pattern.compile("(?i).*(sharedStrings|styles|workbook)[^/]*");

  private Workbook() {}

  static void read(Path file, TableFile.Visitor visitor) throws InputException {
    try {
      requireModestExpansion(file);
      try (ReadableWorkbook book =
          new ReadableWorkbook(file.toFile(), new ReadingOptions(false, true))) {
        for (Sheet sheet : book.getSheets().toList()) {
          if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
            read(sheet, new RowFeed(file, sheet.getName(), false, visitor));
          }
        }
      }
    } catch (Allowance.Exceeded tooMuch) {
      throw tooMuch;
    } catch (IOException | RuntimeException fault) {
      // The library reports damage with whatever unchecked exception it meets.
      throw new InputException(
          file + ": is damaged, or is not an XLSX workbook. Save it again as XLSX or CSV.", fault);
    }
  }

  private static void read(Sheet sheet, RowFeed feed) throws IOException, InputException {
    try (var rows = sheet.openStream()) {
      for (var each = rows.iterator(); each.hasNext(); ) {
        var row = each.next();
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < row.getCellCount(); i++) {
          texts.add(row.getOptionalCell(i).map(cell -> text(cell.getValue())).orElse(""));
        }
        feed.add(row.getRowNum(), texts);
      }
    }
    feed.flush();
  }

  private static String text(@Nullable Object value) {
    if (value instanceof BigDecimal number && Double.isFinite(number.doubleValue())) {
      return BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros().toPlainString();
    }
    return value == null ? "" : value.toString();
  }

  /** Unpacks to nowhere first, since the sizes that an archive states may be false. */
  private static void requireModestExpansion(Path file) throws IOException, InputException {
    byte[] buffer = new byte[1 << 16];
    long all = 0;
    long held = 0;
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (var entries = zip.entries(); entries.hasMoreElements(); ) {
        ZipEntry entry = Objects.requireNonNull(entries.nextElement());
        boolean isHeld = HELD.matcher(entry.getName()).matches();
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            all += count;
            held += isHeld ? count : 0;
            if (all > MOST_MEGABYTES << 20 || held > MOST_HELD_MEGABYTES << 20) {
              throw new InputException(
                  "%s: unpacks to more than the limit of %s MB, or %s MB of text and styles. Save the sheet that is needed as CSV."
                      .formatted(file, MOST_MEGABYTES, MOST_HELD_MEGABYTES));
            }
          }
        }
      }
    }
  }
}
