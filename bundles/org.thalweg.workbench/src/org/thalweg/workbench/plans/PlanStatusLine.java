package org.thalweg.workbench.plans;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.StatusLineContributionItem;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.editor.document.PlanListener;
import org.thalweg.workbench.ui.Prompts;

/**
 * Shows the active plan's messages, cursor, problems and cost. It belongs to the window, since an
 * editor's own status line is hidden while a view has the focus.
 */
public final class PlanStatusLine implements IPartListener2, PlanListener {
  private final IStatusLineManager line;
  private final StatusLineContributionItem place = new StatusLineContributionItem("place", 42);
  private final StatusLineContributionItem problems =
      new StatusLineContributionItem("problems", 14);
  private final StatusLineContributionItem cost = new StatusLineContributionItem("cost", 34);
  private Optional<PlanEditor> followed = Optional.empty();

  public PlanStatusLine(IStatusLineManager line) {
    this.line = line;
    line.add(place);
    line.add(problems);
    line.add(cost);
  }

  @Override
  @NonNullByDefault({})
  public void partOpened(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof PlanEditor plan) {
      plan.canvas()
          .addCursorListener(
              cursor -> place.setText(cursor.map(at -> describe(at, plan.document())).orElse("")));
    }
  }

  @Override
  @NonNullByDefault({})
  public void partActivated(IWorkbenchPartReference part) {
    follow(PlanEditor.active());
  }

  @Override
  @NonNullByDefault({})
  public void partBroughtToTop(IWorkbenchPartReference part) {
    follow(PlanEditor.active());
  }

  @Override
  @NonNullByDefault({})
  public void partClosed(IWorkbenchPartReference part) {
    follow(PlanEditor.active().filter(plan -> plan != part.getPart(false)));
  }

  @Override
  public void planChanged() {
    cost.setText(followed.map(plan -> plan.cost().text()).orElse(""));
    problems.setText(followed.map(plan -> problems(plan.document())).orElse(""));
  }

  @Override
  public void messageShown(String message, boolean refusal) {
    line.setErrorMessage(refusal ? Prompts.literal(message) : null);
    line.setMessage(refusal ? null : Prompts.literal(message));
  }

  private void follow(Optional<PlanEditor> plan) {
    if (!plan.equals(followed)) {
      followed.ifPresent(old -> old.document().removeListener(this));
      followed = plan;
      plan.ifPresent(next -> next.document().addListener(this));
      place.setText("");
      messageShown("", false);
      planChanged();
    }
  }

  private static String problems(PlanDocument document) {
    if (document.rules().isEmpty()) {
      return "Not checked";
    }
    int count = document.findings().size();
    return count == 0
        ? "No problems"
        : String.format(Locale.ROOT, "⚠ %,d problem%s", count, count == 1 ? "" : "s");
  }

  private static String describe(Coordinate at, PlanDocument document) {
    double ground = document.ground().levelAt(at.x, at.y);
    String level =
        Double.isNaN(ground)
            ? ""
            : "   ground " + document.units().level().withDecimals(2).format(ground);
    Coordinate own = document.coordinates().toOwn(at);
    return String.format(Locale.ROOT, "%.2f, %.2f%s", own.x, own.y, level);
  }
}
