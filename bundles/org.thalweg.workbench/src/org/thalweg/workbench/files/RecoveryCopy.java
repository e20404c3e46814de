package org.thalweg.workbench.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.thalweg.model.io.AtomicFile;

/** Unsaved work on disk: the content, and beside it a note of the file that it belongs to. */
record RecoveryCopy(String id) {
  private static final String NOTE = ".origin";

  static RecoveryCopy unused() {
    return new RecoveryCopy(UUID.randomUUID().toString());
  }

  static List<RecoveryCopy> onDisk() throws IOException {
    if (!Files.isDirectory(folder())) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder())) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(NOTE))
          .sorted()
          .map(name -> new RecoveryCopy(name.substring(0, name.length() - NOTE.length())))
          .toList();
    }
  }

  Path content() {
    return folder().resolve(id + ".copy");
  }

  Path origin() throws IOException {
    return Path.of(noted("file"));
  }

  /** The state of the origin that the work started from. */
  Stamp originStamp() throws IOException {
    return new Stamp(noted("stamp"));
  }

  /** The note goes last, so that a copy with a note is whole. */
  void write(Snapshot snapshot, Path origin, Stamp stamp) throws IOException {
    Files.createDirectories(folder());
    snapshot.writeTo(content());
    Properties note = new Properties();
    note.setProperty("file", origin.toString());
    note.setProperty("stamp", stamp.text());
    AtomicFile.write(note(), out -> note.store(out, null));
  }

  void delete() throws IOException {
    Files.deleteIfExists(note());
    Files.deleteIfExists(content());
  }

  private String noted(String key) throws IOException {
    Properties note = new Properties();
    try (InputStream in = Files.newInputStream(note())) {
      note.load(in);
    }
    String value = note.getProperty(key);
    if (value == null) {
      throw new IOException(note() + " names no " + key);
    }
    return value;
  }

  private Path note() {
    return folder().resolve(id + NOTE);
  }

  private static Path folder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(RecoveryCopy.class))
        .toPath()
        .resolve("recovery");
  }
}
