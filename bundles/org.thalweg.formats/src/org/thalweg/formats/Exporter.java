package org.thalweg.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.thalweg.model.io.InputException;

/**
 * Writes one alternative in one file format. Each export gets a new instance, and never runs on the
 * thread of the user interface.
 */
public interface Exporter {
  /**
   * Writes each file through {@link org.thalweg.model.io.AtomicFile}, and only reads the model. A
   * slow exporter watches the request's monitor, and throws {@link
   * org.eclipse.core.runtime.OperationCanceledException} when it is cancelled.
   *
   * @return the files written
   * @throws InputException if the format cannot hold this plan
   */
  List<Path> export(ExportRequest request) throws IOException, InputException;

  /** The files that {@link #export} would write, so that a user is asked before any is replaced. */
  default List<Path> files(ExportRequest request) {
    return List.of(request.target());
  }
}
