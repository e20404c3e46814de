package org.thalweg.workbench.views.profile;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.section.LongSection;
import org.thalweg.engineering.section.Route;
import org.thalweg.engineering.section.SectionNeighbours;
import org.thalweg.engineering.underground.Underground;
import org.thalweg.model.Alternative;
import org.thalweg.model.Identified;
import org.thalweg.model.Layout;
import org.thalweg.model.query.Systems;
import org.thalweg.workbench.views.Page;
import org.thalweg.workbench.views.Staleness;
import org.thalweg.workbench.views.common.Actions;
import org.thalweg.workbench.views.common.Icon;
import org.thalweg.workbench.views.common.Notice;
import org.thalweg.workbench.views.common.Phrases;

/** Chooses the run to show. A selection made in the profile itself, or none, keeps the run. */
final class ProfilePage implements Page {
  private final PlanDocument document;
  private final Notice notice;
  private final ProfileCanvas canvas;
  private final IAction pin =
      new Action("Keep this run whatever is selected", IAction.AS_CHECK_BOX) {
        @Override
        public void run() {
          showSelection();
        }
      };

  /** The selection that chose the run. */
  private List<Identified> asked = List.of();

  private List<Identified> picked = List.of();
  private Optional<String> emptiness = Optional.empty();

  ProfilePage(Composite parent, PlanDocument document) {
    this.document = document;
    notice = new Notice(parent, Icon.WARNING);
    canvas = new ProfileCanvas(parent, this::pick, part -> document.reveal(List.of(part)));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    pin.setImageDescriptor(Icon.PIN.descriptor());
  }

  @Override
  public void showPlan() {
    notice.say(Staleness.of(document));
    Optional<Layout> layout = document.alternative().map(Alternative::getLayout);
    if (layout.isEmpty()) {
      showNothing(Phrases.NO_PLAN);
      return;
    }
    if (asksForAnotherRun()) {
      asked = document.selection();
      picked = List.of();
    }
    asked = asked.stream().filter(part -> part.eContainer() == layout.get()).toList();
    Optional<Route> route = RouteChoice.of(layout.get(), document.network(), asked);
    if (route.isEmpty() || route.get().pipes().isEmpty()) {
      showNothing(whyNoRoute(route));
      return;
    }
    emptiness = Optional.empty();
    canvas.show(document.gradeLine());
    canvas.setUnits(document.units());
    LongSection section = LongSection.of(route.get(), document.network(), document.ground());
    canvas.show(
        document.rules().map(rules -> neighbours(section, rules)).orElse(SectionNeighbours.NONE));
    canvas.show(section, document.needsDesign());
    canvas.highlight(document.selection());
  }

  @Override
  public void showSelection() {
    if (asksForAnotherRun()) {
      showPlan();
    } else {
      canvas.highlight(document.selection());
    }
  }

  @Override
  public Optional<String> emptiness() {
    return emptiness;
  }

  @Override
  public List<IAction> tools() {
    return List.of(
        Actions.of("Zoom in", Icon.ZOOM_IN, () -> canvas.zoom(ProfileCanvas.ZOOM_STEP)),
        Actions.of("Zoom out", Icon.ZOOM_OUT, () -> canvas.zoom(1 / ProfileCanvas.ZOOM_STEP)),
        Actions.of("Show the whole run", Icon.FIT, canvas::fit),
        pin);
  }

  private SectionNeighbours neighbours(LongSection section, RuleSet rules) {
    List<Alternative> others =
        Systems.others(document.site(), document.alternative().orElseThrow());
    return SectionNeighbours.of(
        section,
        document.network(),
        Underground.of(document.site(), others, rules, document.ground()));
  }

  private boolean asksForAnotherRun() {
    List<Identified> selection = document.selection();
    return emptiness.isPresent()
        || !(pin.isChecked() || selection.isEmpty() || selection.equals(picked));
  }

  private void pick(EObject part) {
    document.select(List.of(part));
    picked = document.selection();
  }

  private String whyNoRoute(Optional<Route> route) {
    if (asked.isEmpty()) {
      return "No pipe reaches an outfall yet. Select a manhole or a pipe to see its long section.";
    }
    return route
        .map(lone -> lone.start().getId() + " has no pipes, and so no long section.")
        .orElse("No pipes join the selected manholes. Select some that drain to the same outfall.");
  }

  private void showNothing(String reason) {
    canvas.clear();
    emptiness = Optional.of(reason);
  }
}
