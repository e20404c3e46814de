package org.thalweg.workbench.compare;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.workbench.ui.Preferences;

/**
 * Keeps the open comparisons from one start to the next. Each is a paragraph: the id of the rules
 * that it is priced under, its baseline, and its plans, one to a line.
 */
public final class OpenComparisons {
  private static final String KEY = "openComparisons";
  private static final String NONE = "-";

  private OpenComparisons() {}

  public static void remember(IWorkbenchPage page) {
    List<String> paragraphs = new ArrayList<>();
    for (IEditorReference reference : page.getEditorReferences()) {
      if (reference.getEditor(false) instanceof ComparisonEditor editor) {
        paragraphs.add(write(editor.request()));
      }
    }
    Preferences.put(KEY, String.join("\n\n", paragraphs));
  }

  /** A comparison is dropped if too few of its files are left. */
  public static void restore(IWorkbenchPage page) {
    for (String paragraph : Preferences.get(KEY, "").split("\n\n")) {
      List<String> lines = paragraph.lines().toList();
      List<Pick> picks = lines.stream().skip(2).flatMap(line -> read(line).stream()).toList();
      if (Pick.canBeCompared(picks)) {
        Optional<RuleSet> rules =
            RuleSets.all().stream().filter(each -> each.id().equals(lines.get(0))).findFirst();
        ComparisonEditor.open(page, new Study.Request(picks, read(lines.get(1)), rules));
      }
    }
  }

  private static String write(Study.Request request) {
    return String.join(
        "\n",
        request.rules().filter(RuleSets.all()::contains).map(RuleSet::id).orElse(NONE),
        request.baseline().map(OpenComparisons::write).orElse(NONE),
        request.picks().stream().map(OpenComparisons::write).collect(Collectors.joining("\n")));
  }

  private static String write(Pick pick) {
    return pick.id() + "\t" + pick.file();
  }

  private static Optional<Pick> read(String line) {
    return Optional.of(line.split("\t", 2))
        .filter(fields -> fields.length == 2)
        .map(fields -> new Pick(Path.of(fields[1]), fields[0]))
        .filter(pick -> Files.isRegularFile(pick.file()));
  }
}
