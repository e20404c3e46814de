package org.thalweg.workbench.views;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.editor.document.PlanListener;
import org.thalweg.model.Alternative;
import org.thalweg.model.Identified;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.Site;
import org.thalweg.workbench.solving.AutoDesign;
import org.thalweg.workbench.tests.Ui;
import org.thalweg.workbench.tests.WorkbenchCase;

/**
 * The base of tests that work on an open plan. Designing after each edit is off unless asked for.
 */
public abstract class OpenPlanCase extends WorkbenchCase {
  protected PlanDocument document;

  /** What the document was last asked to reveal, and last told the status line. */
  protected Envelope revealed = new Envelope();

  protected String status = "";

  @BeforeEach
  final void holdDesignsStill() {
    AutoDesign.setOn(false);
  }

  @AfterEach
  final void restoreThePreference() {
    AutoDesign.setOn(true);
  }

  protected final void openPlan(Site site) {
    document = open(site).getAdapter(PlanDocument.class);
    document.addListener(
        new PlanListener() {
          @Override
          public void revealRequested(Envelope area) {
            revealed = area;
          }

          @Override
          public void messageShown(String message, boolean refusal) {
            status = message;
          }
        });
  }

  /** Brings a view to the front, and returns its controls. */
  protected static Composite show(String view) {
    try {
      DocumentView part = (DocumentView) page().showView(view);
      Ui.settle();
      return part.control();
    } catch (PartInitException fault) {
      throw new IllegalStateException(fault);
    }
  }

  /** What the labels in sight say, one to a line. */
  protected static String labels(Control root) {
    Ui.settle();
    return Ui.all(root, Label.class).stream()
        .filter(Label::isVisible)
        .map(label -> label.getText().replace('\u00a0', ' ').replace("\u2060", ""))
        .collect(Collectors.joining("\n"));
  }

  protected final Alternative shown() {
    return document.alternative().orElseThrow();
  }

  protected final Manhole manhole(String id) {
    return (Manhole) document.find(id).orElseThrow();
  }

  protected final Pipe pipe(String id) {
    return (Pipe) document.find(id).orElseThrow();
  }

  protected final void select(String... ids) {
    document.select(Arrays.stream(ids).map(id -> document.find(id).orElseThrow()).toList());
    Ui.settle();
  }

  protected final List<String> selectedIds() {
    Ui.settle();
    return document.selection().stream().map(Identified::getId).toList();
  }

  protected static void undo() {
    Ui.settle();
    run("org.eclipse.ui.edit.undo");
  }

  protected static void redo() {
    Ui.settle();
    run("org.eclipse.ui.edit.redo");
  }
}
