package org.thalweg.workbench.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Tells one state of a file on disk from another. */
record Stamp(String text) {
  static final Stamp MISSING = new Stamp("missing");

  static Stamp of(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return new Stamp(attributes.lastModifiedTime() + " " + attributes.size());
    } catch (IOException unreachable) {
      return MISSING;
    }
  }
}
