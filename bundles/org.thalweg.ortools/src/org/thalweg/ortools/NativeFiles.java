package org.thalweg.ortools;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;

/**
 * Unpacks this platform's native libraries, about 70 MB, into the user's cache, once for each
 * version. Where the cache cannot be written, they go to a temporary folder until the program ends.
 */
final class NativeFiles {
  private NativeFiles() {}

  /** The folder that holds the libraries. */
  static Path unpacked() throws IOException {
    String platform = platform();
    Bundle natives = Platform.getBundle("com.google.ortools." + platform.replace('-', '.'));
    Enumeration<URL> entries =
        natives == null ? null : natives.findEntries("ortools-" + platform, "*", false);
    if (natives == null || entries == null) {
      throw new IOException("this installation has no build of it for " + platform);
    }
    List<URL> libraries = Collections.list(entries);
    String name = "ortools-" + natives.getVersion() + "-" + platform;
    try {
      Path folder = Files.createDirectories(userCache().resolve("thalweg").resolve(name));
      unpack(libraries, folder);
      return folder;
    } catch (IOException unwritableCache) {
      Path folder = Files.createTempDirectory("thalweg-" + name);
      folder.toFile().deleteOnExit();
      libraries.forEach(library -> target(library, folder).toFile().deleteOnExit());
      unpack(libraries, folder);
      return folder;
    }
  }

  /** The platform as OR-Tools names it. */
  private static String platform() {
    String system = Platform.getOS().equals(Platform.OS_MACOSX) ? "darwin" : Platform.getOS();
    return system + "-" + Platform.getOSArch().replace('_', '-');
  }

  private static Path userCache() {
    Path home = Path.of(System.getProperty("user.home"));
    return switch (Platform.getOS()) {
      case Platform.OS_WIN32 -> folderIn("LOCALAPPDATA", home.resolve("AppData/Local"));
      case Platform.OS_MACOSX -> home.resolve("Library/Caches");
      default -> folderIn("XDG_CACHE_HOME", home.resolve(".cache"));
    };
  }

  private static Path folderIn(String environmentVariable, Path otherwise) {
    String value = System.getenv(environmentVariable);
    return value != null && Path.of(value).isAbsolute() ? Path.of(value) : otherwise;
  }

  /** Writes each file that is missing or cut short. Another process may be doing the same. */
  private static void unpack(List<URL> libraries, Path folder) throws IOException {
    for (URL library : libraries) {
      Path target = target(library, folder);
      if (!isWhole(target, library)) {
        Path partial = Files.createTempFile(folder, "unpacking", null);
        try (InputStream in = library.openStream()) {
          Files.copy(in, partial, StandardCopyOption.REPLACE_EXISTING);
          Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
          Files.deleteIfExists(partial);
        }
      }
    }
  }

  private static boolean isWhole(Path file, URL library) throws IOException {
    return Files.exists(file)
        && Files.size(file) == library.openConnection().getContentLengthLong();
  }

  private static Path target(URL library, Path folder) {
    String path = library.getPath();
    return folder.resolve(path.substring(path.lastIndexOf('/') + 1));
  }
}
