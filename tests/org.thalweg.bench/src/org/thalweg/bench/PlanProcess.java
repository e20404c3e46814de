package org.thalweg.bench;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * One run of {@code thalweg plan} in a process of its own.
 *
 * @param folder holds what it wrote
 * @param seconds from the start of the process to its end
 * @param peakMegabytes its greatest resident memory; NaN where the system does not tell
 * @param summary the numbers and flags (1 or 0) of summary.json, by path, such as {@code /cost}
 */
record PlanProcess(Path folder, double seconds, double peakMegabytes, Map<String, Double> summary) {
  private static final long POLL_MILLISECONDS = 100;

  static PlanProcess run(List<String> command, Path directory, Path out)
      throws IOException, InterruptedException {
    Path log = out.resolve("log.txt");
    ProcessBuilder builder =
        new ProcessBuilder(new ArrayList<>(command))
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.command().addAll(List.of("--out", out.toString()));
    long started = System.nanoTime();
    Process process = builder.start();
    double peak = 0;
    while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
      // The launcher becomes Java, except on its first run, when it stays as Java's parent.
      double child = process.children().mapToDouble(each -> peakMegabytes(each.pid())).sum();
      peak = Math.max(peak, Math.max(child, peakMegabytes(process.pid())));
    }
    double seconds = Stopwatch.since(started);
    if (process.exitValue() > 1) {
      throw new IOException(directory.getFileName() + ": " + Files.readString(log).strip());
    }
    return new PlanProcess(
        out, seconds, peak > 0 ? peak : Double.NaN, read(out.resolve("summary.json")));
  }

  double figure(String name) {
    return summary.getOrDefault("/" + name, Double.NaN);
  }

  double stageSeconds(String stage) {
    return figure("seconds/" + stage);
  }

  /** The time in the solvers: all but start-up, survey and writing. */
  double solvingSeconds() {
    return stageSeconds("placement") + stageSeconds("edge_selection") + stageSeconds("design");
  }

  boolean isLegal() {
    return figure("feasible") == 1;
  }

  /** Linux's high-water mark for a process; 0 elsewhere, or once it has ended. */
  private static double peakMegabytes(long pid) {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(pid), "status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
          .sum();
    } catch (IOException gone) {
      return 0;
    }
  }

  private static Map<String, Double> read(Path file) throws IOException {
    Map<String, Double> figures = new HashMap<>();
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token.isNumeric() || token.isBoolean()) {
          figures.put(json.getParsingContext().pathAsPointer().toString(), json.getValueAsDouble());
        }
      }
    }
    return figures;
  }
}
