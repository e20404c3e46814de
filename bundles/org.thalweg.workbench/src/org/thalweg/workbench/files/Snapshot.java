package org.thalweg.workbench.files;

import java.io.IOException;
import java.nio.file.Path;

/** An editor's content at one moment, which any thread may write while the editing goes on. */
@FunctionalInterface
public interface Snapshot {
  /** If this throws, the old file is whole. */
  void writeTo(Path file) throws IOException;
}
