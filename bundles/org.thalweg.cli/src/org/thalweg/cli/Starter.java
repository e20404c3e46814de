package org.thalweg.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The main class of the launch scripts, which starts Equinox with the workbench or the command
 * line. It runs before OSGi does, so it and what it uses may need nothing but the JDK.
 */
public final class Starter {
  private static final String EQUINOX = "org.eclipse.equinox.launcher.Main";

  private Starter() {}

  public static void main(String[] arguments) {
    int status;
    try {
      status = start(List.of(arguments));
    } catch (IOException | ReflectiveOperationException fault) {
      System.err.println(
          "error: Thalweg cannot start: "
              + fault
              + ". Check that its folder is whole, and that the disk has room.");
      status = ExitStatus.BUG;
    }
    System.exit(status);
  }

  /** Whether the arguments ask for the workbench: none, or only saved plans. */
  static boolean opensWorkbench(List<String> arguments) {
    return arguments.stream()
        .allMatch(argument -> argument.toLowerCase(Locale.ROOT).endsWith(".sewer"));
  }

  private static int start(List<String> arguments)
      throws IOException, ReflectiveOperationException {
    List<String> launch = new ArrayList<>();
    if (opensWorkbench(arguments)) {
      Optional<String> obstacle = obstacleToWorkbench(arguments);
      if (obstacle.isPresent()) {
        System.err.println("error: " + obstacle.get());
        return ExitStatus.BAD_INPUT;
      }
      launch.addAll(List.of("-data", "@noDefault", "-product", "org.thalweg.workbench.product"));
      arguments.forEach(plan -> launch.add(Path.of(plan).toAbsolutePath().toString()));
    } else {
      launch.addAll(List.of("-data", "@none", "-application", "org.thalweg.cli.application"));
      launch.addAll(Arguments.wrap(arguments));
    }
    Path home = Path.of(System.getProperty("thalweg.home")).toRealPath();
    try (ConfigurationArea area =
        ConfigurationArea.claim(Path.of(System.getProperty("thalweg.cache")), home)) {
      System.setProperty("osgi.sharedConfiguration.area", "file:" + home.resolve("configuration"));
      System.setProperty("osgi.configuration.cascaded", "true");
      // Or the user's plug-ins would be unloaded, and the registry's cache lost, at every start.
      System.setProperty("org.eclipse.equinox.simpleconfigurator.exclusiveInstallation", "false");
      launch.addAll(0, List.of("-nosplash", "-configuration", area.folder().toString()));
      return runEquinox(launch);
    }
  }

  private static Optional<String> obstacleToWorkbench(List<String> plans) {
    for (String plan : plans) {
      if (!new File(plan).isFile()) {
        return Optional.of(plan + ": there is no such file. Check the path.");
      }
    }
    boolean blind =
        System.getProperty("os.name").equals("Linux")
            && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                .allMatch(name -> System.getenv().getOrDefault(name, "").isEmpty());
    return blind
        ? Optional.of(
            "The workbench needs a display, and DISPLAY is not set. Start it from a desktop, or use the commands of 'thalweg --help', which need none.")
        : Optional.empty();
  }

  /** By reflection, since the launcher is beside this class on the class path but is no API. */
  private static int runEquinox(List<String> launch) throws ReflectiveOperationException {
    Class<?> main = Class.forName(EQUINOX);
    Object arguments = launch.toArray(String[]::new);
    int status =
        (Integer)
            main.getMethod("run", String[].class)
                .invoke(main.getConstructor().newInstance(), arguments);
    // Equinox has statuses of its own for a failure to start, which it has already reported.
    return Math.min(status, ExitStatus.BUG);
  }
}
