package org.thalweg.formats;

import java.io.IOException;
import org.thalweg.model.io.InputException;

/**
 * Reads one file format. Contributed through the extension point {@code
 * org.thalweg.formats.importers}. It reports what the file holds, in the file's own coordinates,
 * which must be finite, or the file is refused; only an unknown height is NaN. Choosing layers,
 * converting units and projecting are done for it, alike for every format.
 *
 * <ul>
 *   <li>For streets, {@linkplain SourceData#add add} curbs, road polygons or centrelines, and
 *       {@linkplain SourceData#setKind say which} if the format tells.
 *   <li>For terrain, add features that have heights, or give a {@linkplain SourceData#setRaster
 *       raster} or a {@linkplain SourceData#surface surface}.
 *   <li>For a pipe network, fill {@link SourceData#network}.
 * </ul>
 *
 * <p>Each read gets a new instance, on any thread. One file may be read more than once, and need
 * not be in this format, whatever its name.
 */
public interface Importer {
  /**
   * Reads a file, and never changes it.
   *
   * @throws InputException if the file is malformed; the message names the file and the place
   */
  SourceData read(ImportRequest request) throws IOException, InputException;
}
