package org.thalweg.workbench.compare;

import org.thalweg.compare.table.Appraisal;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Alternative;
import org.thalweg.workbench.plans.Documents;
import org.thalweg.workbench.views.common.Phrases;

/**
 * One of the compared plans.
 *
 * @param document shows a copy of the alternative, and is never edited
 */
record Member(Pick pick, Appraisal appraisal, PlanDocument document) {
  private static final int LONGEST_LABEL = 48;

  /** Does now the slow work that the first painting of its map would do. */
  static Member of(Pick pick, Appraisal appraisal) {
    PlanDocument document = Documents.of(appraisal.plan().site());
    document.show(appraisal.plan().alternative());
    document.findings();
    document.ground();
    return new Member(pick, appraisal, document);
  }

  /** A plan's id and name, short enough for a heading or a key. */
  static String label(Appraisal plan) {
    String id = plan.plan().alternative().getId();
    String title = plan.name().equals(id) ? id : id + " " + plan.name();
    return Phrases.shorten(Phrases.oneLine(title), LONGEST_LABEL);
  }

  String label() {
    return label(appraisal);
  }

  Alternative alternative() {
    return appraisal.plan().alternative();
  }
}
