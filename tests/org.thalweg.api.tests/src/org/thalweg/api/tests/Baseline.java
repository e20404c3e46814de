package org.thalweg.api.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.thalweg.testing.TestFiles;

/** A file of promises, one to a line, each of the form "owner: fact". */
final class Baseline {
  /** Begins a fact that clients must live up to, such as an abstract method. */
  static final String DEMANDS = "demands ";

  private Baseline() {}

  /** Fails on a break, and on an addition that the file lacks. It never rewrites the file. */
  static void hold(String name, Collection<String> present) throws IOException {
    Path module = TestFiles.project("tests/org.thalweg.api.tests");
    Path file = module.resolve("baseline").resolve(name);
    Path proposal = Files.createDirectories(module.resolve("target/baseline")).resolve(name);
    Set<String> now = new TreeSet<>(present);
    Files.writeString(proposal, String.join("\n", now) + "\n");
    List<String> promised = Files.readAllLines(file);

    assertThat(breaks(promised, now))
        .as("changes that break programs written for a release")
        .isEmpty();
    now.removeAll(promised);
    assertThat(now).as("new promises; if they are meant, copy %s to %s", proposal, file).isEmpty();
  }

  static List<String> breaks(Collection<String> promised, Collection<String> now) {
    Set<String> owners = promised.stream().map(Baseline::owner).collect(Collectors.toSet());
    Set<String> before = Set.copyOf(promised);
    Set<String> after = Set.copyOf(now);
    List<String> breaks = new ArrayList<>();
    promised.stream()
        .filter(line -> !after.contains(line) && !isDemand(line))
        .forEach(line -> breaks.add("gone: " + line));
    now.stream()
        .filter(line -> isDemand(line) && !before.contains(line) && owners.contains(owner(line)))
        .forEach(line -> breaks.add("new: " + line));
    return breaks;
  }

  private static boolean isDemand(String line) {
    return line.startsWith(owner(line) + ": " + DEMANDS);
  }

  private static String owner(String line) {
    return line.substring(0, line.indexOf(": "));
  }
}
