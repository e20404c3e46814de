package org.thalweg.workbench.views;

import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Alternative;
import org.thalweg.workbench.solving.AutoDesign;

/** Words for a design that does not fit its layout. */
public final class Staleness {
  private Staleness() {}

  /** A warning if the figures being shown are not those of the layout; otherwise empty. */
  public static String of(PlanDocument document) {
    if (!document.needsDesign()) {
      return "";
    }
    String state =
        document.alternative().map(Alternative::getDesign).isPresent()
            ? "The design is stale: its figures are from before the last edit."
            : "The layout has no design.";
    return state + AutoDesign.failure(document).map(reason -> " " + reason).orElse("");
  }
}
