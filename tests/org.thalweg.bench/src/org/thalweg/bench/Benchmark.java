package org.thalweg.bench;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/**
 * The application behind {@code releng/bench}. It ends with status 1 if a measurement could not be
 * taken. A missed target is reported, but is no failure, since it may be the machine's.
 */
public final class Benchmark implements IApplication {
  private static final List<Measurement> MEASUREMENTS =
      List.of(
          new SiteTimes(),
          new CityTime(),
          new VillageTime(),
          new Scaling(),
          new SearchGain(),
          new MoveSpeed(),
          new EliminationSpeed(),
          new DesignSpeed(),
          new RedesignTime(),
          new TableCost(),
          new ThreadGain(),
          new CandidateGain(),
          new Repaint());

  @Override
  public Integer start(IApplicationContext context) throws IOException {
    System.setProperty("eclipse.exitdata", "");
    List<String> words =
        new ArrayList<>(
            List.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS)));
    Sites sites =
        new Sites(folder("bench.sites"), folder("bench.launcher"), folder("bench.work"), words);
    List<Measurement> named =
        MEASUREMENTS.stream().filter(each -> words.contains(each.name())).toList();
    List<Measurement> chosen =
        named.isEmpty() && !words.isEmpty() ? List.of(new SiteTimes()) : named;
    words.removeAll(sites.all());
    named.forEach(measurement -> words.removeIf(measurement.name()::equals));
    if (words.contains("--help")) {
      printUsage(System.out, sites);
      return 0;
    }
    if (!words.isEmpty()) {
      System.err.println("error: there is no measurement or site named " + words.get(0) + ".");
      printUsage(System.err, sites);
      return 2;
    }
    return run(chosen.isEmpty() ? MEASUREMENTS : chosen, sites);
  }

  @Override
  public void stop() {
    // Nothing outlives the process.
  }

  private static int run(List<Measurement> measurements, Sites sites) {
    Report report = new Report(System.out);
    report.describeMachine();
    int status = 0;
    for (Measurement measurement : measurements) {
      System.err.println("Measuring " + measurement.name());
      try {
        measurement.take(sites, report);
      } catch (Exception fault) {
        System.err.println("error: " + measurement.name() + " was not measured: " + fault);
        status = 1;
      }
    }
    report.printTargets();
    return status;
  }

  private static void printUsage(PrintStream out, Sites sites) {
    out.println("usage: releng/bench [MEASUREMENT...] [SITE...]");
    for (Measurement measurement : MEASUREMENTS) {
      out.printf("  %-12s %s%n", measurement.name(), measurement.description());
    }
    out.println("Naming sites limits 'sites' to them: " + String.join(", ", sites.all()));
  }

  private static Path folder(String property) {
    return Path.of(System.getProperty(property));
  }
}
