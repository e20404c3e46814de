package org.thalweg.api.tests;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.thalweg.testing.TestFiles;

/** What the manifests of the product's bundles say, and the types that they make API. */
final class Exports {
  /** A package that is exported to all. */
  record Api(Path bundle, String name, String version) {}

  /** A public or protected type of such a package, and the text of its file. */
  record Type(Class<?> type, String source) {}

  private Exports() {}

  static List<Path> bundles() throws IOException {
    try (Stream<Path> folders = Files.list(TestFiles.project("bundles"))) {
      return folders.filter(each -> Files.exists(manifest(each))).sorted().toList();
    }
  }

  static List<ManifestElement> header(Path bundle, String name) throws IOException {
    try (InputStream in = Files.newInputStream(manifest(bundle))) {
      Attributes headers = new Manifest(in).getMainAttributes();
      ManifestElement[] elements = ManifestElement.parseHeader(name, headers.getValue(name));
      return elements == null ? List.of() : List.of(elements);
    } catch (BundleException fault) {
      throw new IOException(fault);
    }
  }

  static List<Api> packages() throws IOException {
    List<Api> packages = new ArrayList<>();
    for (Path bundle : bundles()) {
      for (ManifestElement export : header(bundle, "Export-Package")) {
        if (export.getDirective("x-friends") == null && export.getDirective("x-internal") == null) {
          packages.add(new Api(bundle, export.getValue(), export.getAttribute("version")));
        }
      }
    }
    return packages;
  }

  static List<Type> types() throws IOException, ClassNotFoundException {
    List<Type> types = new ArrayList<>();
    for (Api api : packages()) {
      for (Path file : sources(api)) {
        String name = api.name() + "." + file.getFileName().toString().replace(".java", "");
        Class<?> type = Platform.getBundle(api.bundle().getFileName().toString()).loadClass(name);
        addVisible(type, Files.readString(file), types);
      }
    }
    return types;
  }

  static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static void addVisible(Class<?> type, String source, List<Type> types) {
    if (isVisible(type.getModifiers())) {
      types.add(new Type(type, source));
      Stream.of(type.getDeclaredClasses()).forEach(inner -> addVisible(inner, source, types));
    }
  }

  private static List<Path> sources(Api api) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String root : List.of("src", "src-gen")) {
      Path folder = api.bundle().resolve(root).resolve(api.name().replace('.', '/'));
      if (Files.isDirectory(folder)) {
        try (Stream<Path> files = Files.list(folder)) {
          files
              .filter(file -> file.toString().matches(".*[/\\\\]\\w+\\.java"))
              .forEach(sources::add);
        }
      }
    }
    return sources;
  }

  private static Path manifest(Path bundle) {
    return bundle.resolve("META-INF/MANIFEST.MF");
  }
}
