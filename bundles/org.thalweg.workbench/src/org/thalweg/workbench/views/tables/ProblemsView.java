package org.thalweg.workbench.views.tables;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.Finding;
import org.thalweg.model.Layout;
import org.thalweg.workbench.solving.AutoDesign;
import org.thalweg.workbench.views.DocumentView;
import org.thalweg.workbench.views.Page;
import org.thalweg.workbench.views.common.Icon;

/** The rules that the plan breaks. Opening a row goes to the spot. */
public final class ProblemsView extends DocumentView {
  public static final String ID = "org.thalweg.workbench.views.problems";

  private static final List<Column<Finding>> COLUMNS =
      List.of(
          new Column.Textual<>("Severity", finding -> finding.isError() ? "Error" : "Warning"),
          new Column.Textual<>("Rule", finding -> finding.rule().title()),
          new Column.Textual<>("Problem", Finding::message));

  public ProblemsView() {
    super("whether it meets its rules");
  }

  @Override
  protected Page createPage(Composite parent, PlanDocument document) {
    return new Findings(parent, document);
  }

  private static final class Findings extends TablePage<Finding> {
    Findings(Composite parent, PlanDocument document) {
      super(parent, document, shown -> COLUMNS);
      table.setIcons(finding -> finding.isError() ? Icon.ERROR : Icon.WARNING);
    }

    @Override
    List<Finding> rows(Layout layout) {
      return document.findings();
    }

    @Override
    List<EObject> subjects(Finding finding) {
      return finding.subjects();
    }

    @Override
    String withoutRows() {
      String rules = document.rules().map(RuleSet::name).orElse("");
      return document
          .rulesFault()
          .map(fault -> "The plan cannot be checked. " + fault)
          .orElse("No problems. The plan meets every rule of \"" + rules + "\".");
    }

    /** A stale design is one of the findings, but the reason why it stays so is not. */
    @Override
    String caveat() {
      return AutoDesign.failure(document)
          .map(reason -> "No new design is possible. " + reason)
          .orElse("");
    }

    @Override
    void reveal(List<Finding> findings) {
      if (findings.size() == 1) {
        document.reveal(findings.get(0).x(), findings.get(0).y());
      } else {
        super.reveal(findings);
      }
    }
  }
}
