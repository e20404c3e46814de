package org.thalweg.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.thalweg.model.io.InputException;

/**
 * Reads one file format. It reports what the file holds, in the file's own coordinates; choosing
 * layers, converting units and projecting are done for it, alike for every format.
 */
public interface Importer {
  /**
   * Reads a file, and never changes it.
   *
   * @param unit the unit of the coordinates, if the user gave one; see {@link Arcs#drawnIn}
   * @throws InputException if the file is malformed; the message names the file and the place
   */
  SourceData read(Path file, Optional<LengthUnit> unit) throws IOException, InputException;
}
