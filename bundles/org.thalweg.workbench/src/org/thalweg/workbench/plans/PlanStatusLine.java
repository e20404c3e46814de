package org.thalweg.workbench.plans;

import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.StatusLineContributionItem;
import org.eclipse.jface.action.SubStatusLineManager;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.document.PlanListener;
import org.thalweg.workbench.ui.Prompts;

/** The status line of the active plan: messages, the place of the cursor, and the cost. */
@NonNullByDefault({})
public final class PlanStatusLine extends EditorActionBarContributor implements PlanListener {
  private final StatusLineContributionItem place = new StatusLineContributionItem("place", 46);
  private final StatusLineContributionItem cost = new StatusLineContributionItem("cost", 32);
  private final Set<PlanEditor> followed = Collections.newSetFromMap(new WeakHashMap<>());
  private PlanEditor editor;

  @Override
  public void contributeToStatusLine(IStatusLineManager line) {
    line.add(place);
    line.add(cost);
  }

  @Override
  public void setActiveEditor(IEditorPart part) {
    if (part == editor || !(part instanceof PlanEditor plan) || plan.canvas() == null) {
      return;
    }
    release();
    editor = plan;
    plan.document().addListener(this);
    if (followed.add(plan)) {
      plan.canvas().addCursorListener(cursor -> place.setText(describe(plan, cursor)));
    }
    planChanged();
  }

  @Override
  public void planChanged() {
    cost.setText(editor.cost().text());
  }

  @Override
  public void messageShown(String message, boolean refusal) {
    // The window's own line: the editor's is hidden while a view has the focus.
    var line =
        (IStatusLineManager)
            ((SubStatusLineManager) getActionBars().getStatusLineManager()).getParent();
    line.setErrorMessage(refusal ? Prompts.literal(message) : null);
    line.setMessage(refusal ? null : Prompts.literal(message));
  }

  @Override
  public void dispose() {
    release();
  }

  private void release() {
    if (editor != null) {
      editor.document().removeListener(this);
      messageShown("", false);
    }
  }

  private static String describe(PlanEditor plan, Optional<Coordinate> cursor) {
    if (cursor.isEmpty()) {
      return "";
    }
    Coordinate at = cursor.get();
    double ground = plan.document().ground().levelAt(at.x, at.y);
    String level =
        Double.isNaN(ground) ? "" : String.format(Locale.ROOT, "   ground %.2f m", ground);
    return String.format(Locale.ROOT, "%.2f, %.2f%s", at.x, at.y, level);
  }
}
