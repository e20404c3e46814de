package org.thalweg.workbench.alternatives;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Shell;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.query.Systems;
import org.thalweg.workbench.solving.PlanJob;
import org.thalweg.workbench.solving.PlanRequest;
import org.thalweg.workbench.solving.PlanRequest.Mode;
import org.thalweg.workbench.ui.Prompts;

/** The commands that act on the alternative being shown. Each is one step of undo. */
public enum AlternativeCommand {
  GENERATE("generateAlternatives"),
  DUPLICATE("duplicateAlternative"),
  DESCRIBE("describeAlternative"),
  BASELINE("markBaseline"),
  RUN_AGAIN("runAgain"),
  DELETE("deleteAlternative");

  private static final String KEEP_BOTH = "Keep Both";
  private static final String REPLACE = "Replace";

  private final String id;

  AlternativeCommand(String name) {
    id = "org.thalweg.workbench." + name;
  }

  /** As in plugin.xml. */
  public String id() {
    return id;
  }

  public boolean appliesTo(PlanDocument document) {
    Site site = document.site();
    return document
        .alternative()
        .filter(shown -> this != DELETE || site.getAlternatives().size() > 1)
        .filter(shown -> this != BASELINE || shown != site.getBaseline())
        .isPresent();
  }

  public void run(Shell shell, PlanDocument document) {
    Alternative shown = document.alternative().orElseThrow();
    switch (this) {
      case GENERATE -> GenerateDialog.generate(shell, document);
      case DUPLICATE -> duplicate(document, shown);
      case DESCRIBE -> new DescribeDialog(shell, document, shown).open();
      case BASELINE -> document.execute(document.edits().markBaseline(shown));
      case RUN_AGAIN -> runAgain(shell, document, shown);
      case DELETE -> delete(document, List.of(shown));
    }
  }

  static void delete(PlanDocument document, List<Alternative> doomed) {
    boolean baseline = doomed.stream().anyMatch(each -> each == document.site().getBaseline());
    List<String> freed =
        doomed.stream()
            .flatMap(each -> Systems.later(document.site(), each).stream())
            .filter(later -> !doomed.contains(later))
            .map(Alternative::getId)
            .distinct()
            .toList();
    if (doomed.containsAll(document.site().getAlternatives())) {
      document.showRefusal("A file keeps at least one alternative, which holds its outfalls.");
    } else if (!doomed.isEmpty() && document.execute(document.edits().removeAlternatives(doomed))) {
      String note =
          (baseline ? "The baseline is deleted. Until you mark another, the first serves. " : "")
              + (freed.isEmpty()
                  ? ""
                  : "What was laid around it is no longer checked against it: "
                      + String.join(", ", freed)
                      + ".");
      document.showMessage(note.strip());
    }
  }

  private static void duplicate(PlanDocument document, Alternative original) {
    Alternative copy = EcoreUtil.copy(original);
    String source = original.getName().isBlank() ? original.getId() : original.getName();
    copy.setName(Names.free("Copy of " + source, document.site().getAlternatives()));
    document.execute(document.edits().addAlternative(copy));
  }

  private static void runAgain(Shell shell, PlanDocument document, Alternative shown) {
    String answer =
        shown.isEdited()
            ? Prompts.ask(
                shell,
                "Run Again",
                "\"%s\" has been edited by hand. A new run keeps only its outfalls and what is locked."
                    .formatted(Names.title(shown)),
                KEEP_BOTH,
                REPLACE,
                "Cancel")
            : REPLACE;
    if (answer.equals(REPLACE) || answer.equals(KEEP_BOTH)) {
      Mode mode = answer.equals(REPLACE) ? Mode.REPLAN : Mode.NEW_ALTERNATIVE;
      PlanJob.start(shell, document, PlanRequest.of(mode, shown));
    }
  }
}
