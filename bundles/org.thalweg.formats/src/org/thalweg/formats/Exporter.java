package org.thalweg.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.thalweg.model.io.InputException;

/**
 * Writes one alternative in one file format. Contributed through the extension point {@code
 * org.thalweg.formats.exporters}. Each export gets a new instance, and never runs on the thread of
 * the user interface.
 *
 * <p>The model is SI, in the site's plane, and the plan may break its rules. {@link SiteFrame}
 * gives the drawing's own coordinates, {@link org.thalweg.model.query.Network} how the pipes join
 * and their design, and {@link org.thalweg.engineering.RuleSets} the plan's rules and the units to
 * show.
 */
public interface Exporter {
  /**
   * Writes each file through {@link org.thalweg.model.io.AtomicFile}, and only reads the model: it
   * is given a copy, and setting anything in that fails the export. A slow exporter watches the
   * request's monitor, and throws {@link org.eclipse.core.runtime.OperationCanceledException} when
   * it is cancelled.
   *
   * @return the files written
   * @throws InputException if the format cannot hold this plan
   */
  List<Path> export(ExportRequest request) throws IOException, InputException;

  /**
   * The files that {@link #export} would write, so that a user is asked before any is replaced. It
   * may be called on the thread of the user interface, so it must be quick.
   */
  default List<Path> files(ExportRequest request) {
    return List.of(request.target());
  }
}
