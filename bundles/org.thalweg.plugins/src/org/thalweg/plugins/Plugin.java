package org.thalweg.plugins;

import java.nio.file.Path;
import java.util.List;

/**
 * One jar in the plug-in folder.
 *
 * @param id its symbolic name, or the file's name if it is no plug-in
 * @param version empty if it is no plug-in
 * @param adds what it contributes, such as "edge selection: lowest-first"
 * @param fault why it is not in use, as sentences; empty if it is in use
 */
public record Plugin(Path file, String id, String version, List<String> adds, String fault) {
  public boolean isInUse() {
    return fault.isEmpty();
  }

  /** The fault as a warning that names the file. */
  public String warning() {
    return "The plug-in " + file + " is not in use. " + fault;
  }
}
