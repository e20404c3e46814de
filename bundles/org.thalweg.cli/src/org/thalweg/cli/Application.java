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
    return Cli.run(
        Arguments.unwrap(List.of(given)),
        new PrintWriter(System.out, true, charset),
        new PrintWriter(System.err, true, charset));
  }

  @Override
  public void stop() {
    // A command ends by itself, and leaves no half-written file if it is killed.
  }
}
