package org.thalweg.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.thalweg.compare.NamedPlan;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;

/** The alternatives of several files, and the ways that an option names one of them. */
record PlanChoice(List<Entry> entries) {
  /** An alternative, and its file as the user gave it. */
  record Entry(Path file, NamedPlan plan) {
    String title() {
      return file + ":" + PlanFileOptions.title(plan.alternative());
    }

    /** Whether some text, alone or after this file and a colon, is what the user wrote. */
    boolean answersTo(String text, String given) {
      return List.of(text, file + ":" + text, plan.source() + ":" + text).stream()
          .anyMatch(form -> Words.same(form, given));
    }
  }

  /** A file that is given twice is read once. */
  static PlanChoice load(List<Path> given) throws InputException {
    Set<Path> read = new LinkedHashSet<>();
    List<Path> files = given.stream().filter(file -> read.add(absolute(file))).toList();
    List<Entry> entries = new ArrayList<>();
    for (Path file : files) {
      Site site = SewerFile.load(file);
      if (site.getAlternatives().isEmpty()) {
        throw new InputException(
            file + ": holds a site but no plan. Open it in the workbench and plan it.");
      }
      String source = shortName(absolute(file), read);
      site.getAlternatives()
          .forEach(each -> entries.add(new Entry(file, NamedPlan.of(source, site, each))));
    }
    return new PlanChoice(entries);
  }

  /** Those that are named, in that order, or else all. The baseline is always among them. */
  List<NamedPlan> selected(List<String> names, Optional<NamedPlan> baseline) throws InputException {
    Set<NamedPlan> plans = new LinkedHashSet<>();
    for (String name : names) {
      named(name).forEach(entry -> plans.add(entry.plan()));
    }
    if (names.isEmpty()) {
      entries.forEach(entry -> plans.add(entry.plan()));
    }
    List<NamedPlan> selected = new ArrayList<>(plans);
    baseline.filter(plan -> !plans.contains(plan)).ifPresent(plan -> selected.add(0, plan));
    return selected;
  }

  NamedPlan only(String name) throws InputException {
    List<Entry> named = named(name);
    if (named.size() > 1) {
      throw new InputException(
          "%s could be any of: %s. Write its file and id, such as %s:%s."
              .formatted(
                  Words.quote(name),
                  titles(named),
                  named.get(0).file(),
                  named.get(0).plan().alternative().getId()));
    }
    return named.get(0).plan();
  }

  /** An id counts before a name, and a name before a file. */
  private List<Entry> named(String name) throws InputException {
    List<Function<Entry, String>> ways =
        List.of(
            entry -> entry.plan().alternative().getId(),
            entry -> entry.plan().name(),
            entry -> entry.file().toString());
    for (Function<Entry, String> way : ways) {
      List<Entry> found =
          entries.stream().filter(entry -> entry.answersTo(way.apply(entry), name)).toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    throw new InputException(
        "There is no alternative " + Words.quote(name) + ". Choose from: " + titles(entries) + ".");
  }

  /** As little of a path as tells it from the others, since a report goes to other people. */
  private static String shortName(Path file, Set<Path> all) {
    for (int first = file.getNameCount() - 1; first > 0; first--) {
      Path tail = file.subpath(first, file.getNameCount());
      if (all.stream().filter(other -> other.endsWith(tail)).count() == 1) {
        return tail.toString();
      }
    }
    return file.toString();
  }

  private static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }

  private static String titles(List<Entry> entries) {
    return Words.list(entries.stream().map(Entry::title).toList());
  }
}
