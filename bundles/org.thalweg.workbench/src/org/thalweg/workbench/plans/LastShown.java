package org.thalweg.workbench.plans;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.workbench.ui.Preferences;

/**
 * Which alternative each recent file last showed. The workspace keeps this, so that looking at a
 * plan is no change to its file.
 */
final class LastShown {
  private static final String KEY = "lastShown";
  private static final int FILES = 100;

  private LastShown() {}

  static void restore(Path file, PlanDocument document) {
    List<String> lines = lines();
    document.site().getAlternatives().stream()
        .filter(each -> lines.contains(prefix(file) + each.getId()))
        .findFirst()
        .ifPresent(document::show);
  }

  static void remember(Path file, PlanDocument document) {
    Stream<String> shown = document.alternative().map(each -> prefix(file) + each.getId()).stream();
    Stream<String> others = lines().stream().filter(line -> !line.startsWith(prefix(file)));
    Preferences.put(
        KEY, Stream.concat(shown, others).limit(FILES).collect(Collectors.joining("\n")));
  }

  private static List<String> lines() {
    return Preferences.get(KEY, "").lines().toList();
  }

  private static String prefix(Path file) {
    return file + "\t";
  }
}
