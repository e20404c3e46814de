package org.thalweg.cli;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A folder for Equinox's caches that no other process is using. It is kept for the next start, in
 * the user's own cache, so the product can be read-only and can run many times at once.
 */
final class ConfigurationArea implements Closeable {
  private static final String STAMP = "installation.txt";

  private final Path folder;
  private final Closeable release;

  private ConfigurationArea(Path folder, Closeable release) {
    this.folder = folder;
    this.release = release;
  }

  /** The first free area of an installation, or a temporary one if the cache cannot be written. */
  static ConfigurationArea claim(Path cache, Path home) throws IOException {
    String installation = home + " " + Files.getLastModifiedTime(home.resolve("plugins"));
    try {
      Path areas =
          Files.createDirectories(
              cache.resolve("areas-" + Integer.toHexString(home.toString().hashCode())));
      for (int slot = 0; ; slot++) {
        Optional<ConfigurationArea> area = lock(areas, slot);
        if (area.isPresent()) {
          area.get().emptyUnlessOf(installation);
          return area.get();
        }
      }
    } catch (IOException unwritable) {
      Path temporary = Files.createTempDirectory("thalweg-");
      return new ConfigurationArea(temporary, () -> delete(temporary));
    }
  }

  Path folder() {
    return folder;
  }

  @Override
  public void close() throws IOException {
    release.close();
  }

  private static Optional<ConfigurationArea> lock(Path areas, int slot) throws IOException {
    FileChannel channel =
        FileChannel.open(
            areas.resolve(slot + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (channel.tryLock() == null) {
      channel.close();
      return Optional.empty();
    }
    return Optional.of(new ConfigurationArea(areas.resolve(String.valueOf(slot)), channel));
  }

  /** Equinox would go on trusting what it cached of an earlier build. */
  private void emptyUnlessOf(String installation) throws IOException {
    Path stamp = folder.resolve(STAMP);
    if (!Files.exists(stamp) || !Files.readString(stamp).equals(installation)) {
      delete(folder);
      Files.createDirectories(folder);
      Files.writeString(stamp, installation);
    }
  }

  private static void delete(Path tree) throws IOException {
    if (Files.exists(tree)) {
      try (Stream<Path> paths = Files.walk(tree)) {
        paths.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
  }
}
