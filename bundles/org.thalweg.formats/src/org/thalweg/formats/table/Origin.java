package org.thalweg.formats.table;

import java.nio.file.Path;
import org.thalweg.formats.text.Words;

/**
 * What the rows of one table share.
 *
 * @param sheet empty for a text file
 */
record Origin(Path file, String sheet, DecimalMarks marks) {
  String place() {
    return sheet.isEmpty() ? file.toString() : file + ": sheet " + Words.quote(sheet);
  }
}
