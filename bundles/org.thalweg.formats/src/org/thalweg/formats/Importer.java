package org.thalweg.formats;

import java.io.IOException;
import org.thalweg.model.io.InputException;

/**
 * Reads one file format. It reports what the file holds, in the file's own coordinates; choosing
 * layers, converting units and projecting are done for it, alike for every format.
 */
public interface Importer {
  /**
   * Reads a file, and never changes it.
   *
   * @throws InputException if the file is malformed; the message names the file and the place
   */
  SourceData read(ImportRequest request) throws IOException, InputException;
}
