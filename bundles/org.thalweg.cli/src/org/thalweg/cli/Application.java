package org.thalweg.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.plugins.PluginFolder;

/** The headless application. It needs no display and no workspace. */
public final class Application implements IApplication {
  @Override
  public Object start(@Nullable IApplicationContext started) {
    IApplicationContext context = Objects.requireNonNull(started);
    // Without this, Equinox reports any status but 0 as a crash.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    context.applicationRunning();
    String[] given = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    Console console = System.console();
    Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
    List<String> arguments = Arguments.unwrap(List.of(given));
    PrintWriter err = new PrintWriter(System.err, true, charset);
    if (arguments.indexOf(PluginsCommand.NAME) != 0) {
      PluginFolder.ofUser().load().stream()
          .filter(plugin -> !plugin.isInUse())
          .forEach(plugin -> err.println("warning: " + plugin.warning()));
    }
    return Cli.run(arguments, new PrintWriter(System.out, true, charset), err);
  }

  @Override
  public void stop() {
    // A command ends by itself, and leaves no half-written file if it is killed.
  }
}
