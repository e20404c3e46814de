package org.thalweg.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.planning.Point;
import org.thalweg.planning.run.PlacementProblems;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.Planner;

/**
 * The sites to measure on. Each is planned by the product's own launcher, once for each options.
 */
final class Sites {
  /** The options that leave out the search for a layout. */
  static final String[] WITHOUT_SEARCH = {"--edge-selection", "shortest-path"};

  private static final String ARGUMENTS = "plan.args";

  private final Path folder;
  private final Path launcher;
  private final Path work;
  private final List<String> all;
  private final List<String> named;
  private final Map<List<String>, PlanProcess> runs = new HashMap<>();

  Sites(Path folder, Path launcher, Path work, List<String> words) throws IOException {
    this.folder = folder;
    this.launcher = launcher;
    this.work = work;
    try (Stream<Path> entries = Files.list(folder)) {
      all =
          entries
              .filter(site -> Files.exists(site.resolve(ARGUMENTS)))
              .map(site -> site.getFileName().toString())
              .sorted()
              .toList();
    }
    named = words.stream().filter(all::contains).toList();
  }

  List<String> all() {
    return all;
  }

  /** Those named on the command line, or else all. */
  List<String> chosen() {
    return named.isEmpty() ? all : named;
  }

  /** Runs {@code thalweg plan} on a site, with more options. */
  PlanProcess plan(String site, String... options) throws IOException, InterruptedException {
    Path home = folder.resolve(site);
    List<String> command = new ArrayList<>(List.of(launcher.toString(), "plan"));
    command.addAll(List.of(Files.readString(home.resolve(ARGUMENTS)).strip().split("\\s+")));
    command.addAll(List.of("--rules", "reference"));
    command.addAll(List.of(options));
    List<String> key = Stream.concat(Stream.of(site), Stream.of(options)).toList();
    if (!runs.containsKey(key)) {
      runs.put(key, PlanProcess.run(command, home, Files.createTempDirectory(work, site)));
    }
    return runs.get(key);
  }

  /** A site in this process, surveyed, and planned without the search. */
  Site load(String site) throws IOException, InterruptedException, InputException {
    return SewerFile.load(plan(site, WITHOUT_SEARCH).folder().resolve("plan.sewer"));
  }

  /** The start of another plan for a loaded site: its outfalls and rules, with other settings. */
  static Alternative start(Site site, Map<String, String> settings) throws InputException {
    Alternative plan = site.getAlternatives().get(0);
    List<Point> outfalls = Planner.outfallsOf(plan);
    return Planner.start(plan.getRules(), PlanSettings.of(settings), outfalls);
  }

  /** The problems that the solvers get for a loaded site when the search is left out. */
  static PlacementProblems problems(Site site) throws InputException {
    return PlacementProblems.of(site, start(site, Map.of("edge-selection", "shortest-path")));
  }
}
