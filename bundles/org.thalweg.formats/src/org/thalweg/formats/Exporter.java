package org.thalweg.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;

/** Writes one alternative in one file format. */
public interface Exporter {
  /**
   * Writes each file through {@link org.thalweg.model.io.AtomicFile}, and only reads the model. The
   * alternative may have no design, or a stale one that lacks some pipes.
   *
   * @return the files written
   * @throws InputException if the format cannot hold this plan
   */
  List<Path> export(Site site, Alternative alternative, Path out)
      throws IOException, InputException;

  /** The files that {@link #export} would write, so that a user is asked before any is replaced. */
  default List<Path> files(Path out) {
    return List.of(out);
  }
}
