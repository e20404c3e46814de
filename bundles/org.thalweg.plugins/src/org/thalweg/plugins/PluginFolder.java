package org.thalweg.plugins;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.thalweg.model.files.FileFaults;
import org.thalweg.model.io.AtomicFile;
import org.thalweg.model.io.InputException;

/** A folder of jars, each a plug-in. Every change to it through this class takes effect at once. */
public record PluginFolder(Path path) {
  /** The environment variable that names another folder, such as one that a firm shares. */
  public static final String VARIABLE = "THALWEG_PLUGINS";

  /** The system property that does the same, and comes first. */
  public static final String PROPERTY = "thalweg.plugins";

  /** The folder that the workbench and the command line both use. */
  public static PluginFolder ofUser() {
    String named = System.getProperty(PROPERTY, Objects.toString(System.getenv(VARIABLE), ""));
    return new PluginFolder(
        named.isBlank()
            ? Path.of(System.getProperty("user.home"), ".thalweg", "plugins")
            : Path.of(named).toAbsolutePath());
  }

  /** Puts the folder's plug-ins to use, unloads any that have left it, and reports on each. */
  public List<Plugin> load() {
    synchronized (PluginFolder.class) {
      try {
        return Loader.load(jars());
      } catch (IOException fault) {
        String reason = "The folder cannot be read: " + FileFaults.describe(fault) + ".";
        return List.of(new Plugin(path, String.valueOf(path.getFileName()), "", List.of(), reason));
      }
    }
  }

  /**
   * Copies a jar in, in place of any other version of it. One that lacks something is kept, since
   * what it needs may be installed next; the result says so.
   *
   * @throws InputException if the file is no plug-in, or cannot be copied
   */
  public Plugin install(Path file) throws InputException {
    PluginJar jar;
    try {
      jar = PluginJar.read(file);
    } catch (InputException fault) {
      throw new InputException(file + " is not installed. " + fault.getMessage(), fault);
    }
    String name = (jar.id() + "_" + jar.version()).replaceAll("[^\\w.-]", "_");
    Path copy = path.resolve(name + ".jar");
    try {
      Files.createDirectories(path);
      AtomicFile.write(copy, out -> Files.copy(file, out));
    } catch (IOException fault) {
      throw unchanged(copy, fault);
    }
    for (Plugin other : load()) {
      if (other.id().equals(jar.id()) && !other.file().equals(copy)) {
        delete(other);
      }
    }
    return load().stream()
        .filter(plugin -> plugin.file().equals(copy))
        .findFirst()
        .orElseThrow(() -> new InputException(copy + " has gone. Install it again."));
  }

  /** Deletes the jars that have this id or file name, and returns them. */
  public List<Plugin> remove(String name) throws InputException {
    List<Plugin> all = load();
    List<Plugin> named =
        all.stream()
            .filter(each -> each.id().equals(name) || each.file().toFile().getName().equals(name))
            .toList();
    if (named.isEmpty()) {
      List<String> ids = all.stream().map(Plugin::id).distinct().toList();
      throw new InputException(
          "There is no plug-in named '%s' in %s. %s"
              .formatted(
                  name,
                  path,
                  ids.isEmpty()
                      ? "It has none."
                      : "Choose one of: " + String.join(", ", ids) + "."));
    }
    for (Plugin plugin : named) {
      delete(plugin);
    }
    load();
    return named;
  }

  private void delete(Plugin plugin) throws InputException {
    try {
      Files.deleteIfExists(plugin.file());
    } catch (IOException fault) {
      throw unchanged(plugin.file(), fault);
    }
  }

  private static InputException unchanged(Path file, IOException fault) {
    return new InputException(
        "%s: %s. Make the folder writable, or set %s to one that is."
            .formatted(file, FileFaults.describe(fault), VARIABLE),
        fault);
  }

  private List<Path> jars() throws IOException {
    if (!Files.exists(path)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(path)) {
      return files.filter(PluginFolder::isJar).sorted().toList();
    } catch (UncheckedIOException fault) {
      throw new IOException(fault.getMessage(), fault);
    }
  }

  /** Names that start with a dot are macOS's notes on a jar, not jars. */
  private static boolean isJar(Path file) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".jar") && !name.startsWith(".");
  }
}
