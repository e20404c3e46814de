package org.thalweg.workbench.tests;

import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Manhole;
import org.thalweg.model.Site;
import org.thalweg.workbench.plans.PlanEditor;

/** The base of tests that edit {@link Sites#street}. */
abstract class PlanCase extends WorkbenchCase {
  static final double FIRST_X = 55;

  /** Moves M2 along the street. */
  static void move(PlanEditor editor, double x) {
    PlanDocument document = editor.document();
    document.execute(document.edits().moveManhole(middle(document.site()), new Coordinate(x, 5)));
    Ui.settle();
  }

  static Manhole middle(Site site) {
    return site.getAlternatives().get(0).getLayout().getManholes().get(1);
  }

  static double middleX(PlanEditor editor) {
    return middle(editor.document().site()).getX();
  }
}
