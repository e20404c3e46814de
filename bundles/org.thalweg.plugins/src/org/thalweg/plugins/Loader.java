package org.thalweg.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;
import org.thalweg.model.io.InputException;

/**
 * One pass that makes the framework hold exactly the given jars beside the product's own bundles.
 * The framework keeps copies, so a jar can be deleted while Thalweg runs, on Windows too.
 */
final class Loader {
  private static final String SCHEME = "thalweg-plugin:";

  private final BundleContext context =
      FrameworkUtil.getBundle(Platform.class).getBundleContext().getBundle(0).getBundleContext();
  private final FrameworkWiring framework = context.getBundle().adapt(FrameworkWiring.class);
  private final List<Plugin> report = new ArrayList<>();

  private Loader() {}

  /** Returns the state of each file, in order of name. */
  static List<Plugin> load(List<Path> files) {
    Loader loader = new Loader();
    List<PluginJar> jars = loader.newestOfEach(loader.read(files));
    loader.uninstallAllBut(jars);
    loader.install(jars);
    return loader.report.stream().sorted(Comparator.comparing(Plugin::file)).toList();
  }

  private List<PluginJar> read(List<Path> files) {
    List<PluginJar> jars = new ArrayList<>();
    for (Path file : files) {
      try {
        jars.add(PluginJar.read(file));
      } catch (InputException fault) {
        report.add(
            new Plugin(
                file, file.getFileName().toString(), "", List.of(), "" + fault.getMessage()));
      }
    }
    return jars;
  }

  private List<PluginJar> newestOfEach(List<PluginJar> jars) {
    Map<String, PluginJar> newest = new LinkedHashMap<>();
    for (PluginJar jar :
        jars.stream().sorted(Comparator.comparing(PluginJar::version).reversed()).toList()) {

      if (isProducts(jar.id())) {
        refuse(jar, "Thalweg has its own " + jar.id() + ", which is used. Remove this one.");
      } else if (newest.containsKey(jar.id())) {
        Path newer = newest.get(jar.id()).file();
        refuse(jar, newer.getFileName() + " is used in its place. Remove this one.");
      } else {
        newest.put(jar.id(), jar);
      }
    }
    return List.copyOf(newest.values());
  }

  private boolean isProducts(String id) {
    return Stream.of(context.getBundles())
        .anyMatch(bundle -> id.equals(bundle.getSymbolicName()) && !isUsers(bundle));
  }

  private void uninstallAllBut(List<PluginJar> jars) {
    List<String> wanted = jars.stream().map(Loader::location).toList();
    List<Bundle> gone =
        Stream.of(context.getBundles())
            .filter(bundle -> isUsers(bundle) && !wanted.contains(bundle.getLocation()))
            .toList();
    if (gone.isEmpty()) {
      return;
    }
    for (Bundle bundle : gone) {
      try {
        bundle.uninstall();
      } catch (BundleException fault) {
        Platform.getLog(Loader.class).error("Cannot unload " + bundle.getSymbolicName(), fault);
      }
    }
    // Plug-ins that needed these would otherwise go on using them.
    CompletableFuture<Boolean> refreshed = new CompletableFuture<>();
    framework.refreshBundles(gone, event -> refreshed.complete(true));
    refreshed.join();
  }

  private void install(List<PluginJar> jars) {
    Map<PluginJar, Bundle> bundles = new LinkedHashMap<>();
    for (PluginJar jar : jars) {
      try (InputStream content = Files.newInputStream(jar.file())) {
        bundles.put(jar, context.installBundle(location(jar), content));
      } catch (IOException | BundleException | IllegalArgumentException fault) {
        refuse(jar, "It cannot be loaded: " + fault.getMessage());
      }
    }
    if (!bundles.isEmpty()) {
      framework.resolveBundles(bundles.values());
    }
    bundles.forEach(
        (jar, bundle) -> {
          if (bundle.getState() == Bundle.INSTALLED) {
            refuse(jar, Needs.unmet(bundle, framework));
          } else {
            add(jar, Contributions.of(bundle), "");
          }
        });
  }

  private void refuse(PluginJar jar, String fault) {
    add(jar, List.of(), fault);
  }

  private void add(PluginJar jar, List<String> adds, String fault) {
    report.add(new Plugin(jar.file(), jar.id(), jar.version().toString(), adds, fault));
  }

  private static boolean isUsers(Bundle bundle) {
    return bundle.getLocation().startsWith(SCHEME);
  }

  private static String location(PluginJar jar) {
    return SCHEME + jar.id() + "/" + jar.version() + "/" + jar.stamp();
  }
}
