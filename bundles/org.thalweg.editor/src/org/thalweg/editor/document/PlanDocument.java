package org.thalweg.editor.document;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.gef.commands.CommandStackEvent;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.editor.commands.Designs;
import org.thalweg.editor.commands.Edit;
import org.thalweg.editor.commands.EditScope;
import org.thalweg.editor.commands.Edits;
import org.thalweg.editor.commands.Limits;
import org.thalweg.editor.commands.Places;
import org.thalweg.editor.commands.Selections;
import org.thalweg.engineering.GradeLine;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.PlanChecker;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.engineering.loads.DesignFlows;
import org.thalweg.engineering.loads.PipeFlow;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Identified;
import org.thalweg.model.Pipe;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Ground;
import org.thalweg.model.query.Network;
import org.thalweg.model.terrain.Grounds;

/**
 * An open site: the alternative being shown, the undo history, the selection, and what follows from
 * the model. Canvases and views share one and follow it through a {@link PlanListener}. It lives on
 * the UI thread, and the model changes only through it.
 */
public final class PlanDocument implements EditScope {
  private static final int UNDO_STEPS = 200;

  private final Site site;
  private final Coordinates coordinates;
  private final CommandStack stack = new CommandStack();
  private final Edits edits = new Edits(this);
  private final List<PlanListener> listeners = new CopyOnWriteArrayList<>();
  private final Derived<Ground> ground;
  private final Derived<Network> network = new Derived<>(this::revision, this::index);
  private final Derived<RuleChoice> rules = new Derived<>(this::ruleSource, this::chooseRules);
  private final Derived<Limits> limits = new Derived<>(this::limitSource, this::makeLimits);
  private final Derived<List<Finding>> findings = new Derived<>(this::revision, this::check);

  private final Derived<Optional<DesignFlows>> flows = new Derived<>(this::revision, this::addUp);
  private final Derived<GradeLine> grade = new Derived<>(this::revision, this::trace);
  private Optional<Alternative> shown;
  private List<Identified> selection = List.of();
  private List<Design> savedDesigns;
  private long revision;
  private int rechecks;
  private Units unitsWithoutPlan = Units.SI;

  /** Shows the first alternative, if the site has any. */
  public PlanDocument(Site site, Coordinates coordinates) {
    this.site = site;
    this.coordinates = coordinates;
    ground = new Derived<>(site::getTerrain, () -> Grounds.of(site.getTerrain()));
    shown = site.getAlternatives().stream().findFirst();
    savedDesigns = designs();
    stack.setUndoLimit(UNDO_STEPS);
    stack.addCommandStackEventListener(this::stackChanged);
  }

  @Override
  public Site site() {
    return site;
  }

  @Override
  public Optional<Alternative> alternative() {
    return shown;
  }

  /** Shows another of the site's alternatives. This is no change to the site. */
  public void show(Alternative alternative) {
    if (alternative.eContainer() != site) {
      throw new IllegalArgumentException(alternative.getId() + " is not in this site");
    }
    if (!shown.equals(Optional.of(alternative))) {
      shown = Optional.of(alternative);
      changed();
    }
  }

  /** The index of the alternative being shown; an empty one if there is none. */
  public Network network() {
    return network.get();
  }

  @Override
  public Ground ground() {
    return ground.get();
  }

  /**
   * Empty if no alternative is shown, or its rule set is not to be had: see {@link #rulesFault}.
   */
  public Optional<RuleSet> rules() {
    return rules.get().rules();
  }

  /** Why the rule set of the alternative being shown cannot be used. */
  public Optional<String> rulesFault() {
    return rules.get().fault();
  }

  /** What the shown alternative's figures are read and typed in. */
  public Units units() {
    return rules()
        .map(RuleSet::units)
        .orElseGet(() -> shown.map(RuleSets::unitsOf).orElse(unitsWithoutPlan));
  }

  /** For a site that has no alternative yet. */
  public void setUnitsWithoutPlan(Units units) {
    unitsWithoutPlan = units;
  }

  public Unit money() {
    return Unit.money(rules().map(RuleSet::currency).orElse(""));
  }

  public Coordinates coordinates() {
    return coordinates;
  }

  @Override
  public Limits limits() {
    return limits.get();
  }

  /** The rules that the alternative being shown breaks. Checked once for each revision. */
  public List<Finding> findings() {
    return findings.get();
  }

  /** The grade line of the alternative being shown. It has no levels while a design is due. */
  public GradeLine gradeLine() {
    return grade.get();
  }

  /** What the flow of a pipe rests on; empty without rules, or in or below a loop. */
  public Optional<PipeFlow> flow(Pipe pipe) {
    return flows.get().flatMap(all -> all.of(pipe));
  }

  /** The manhole, pipe or cut with this id. Case counts only where it tells two apart. */
  public Optional<Identified> find(String id) {
    List<Identified> matches =
        parts().stream().filter(part -> part.getId().equalsIgnoreCase(id.strip())).toList();
    return matches.stream()
        .filter(part -> part.getId().equals(id.strip()))
        .findFirst()
        .or(() -> matches.stream().findFirst());
  }

  /** The manholes, pipes and cuts of the alternative being shown. */
  public List<Identified> parts() {
    return shown
        .map(each -> Selections.only(Identified.class, each.getLayout().eContents()))
        .orElse(List.of());
  }

  public Edits edits() {
    return edits;
  }

  /** For undo and redo. Ask {@link #isDirty} of the document, not of the stack. */
  public CommandStack commandStack() {
    return stack;
  }

  /**
   * Executes an edit as one step of undo, and selects what it made.
   *
   * @return false if it was refused; listeners are then told why
   */
  public boolean execute(Edit edit) {
    Optional<String> refusal = edit.refusal();
    if (refusal.isPresent()) {
      showRefusal(refusal.get());
      return false;
    }
    showMessage("");
    stack.execute(edit);
    if (!edit.results().isEmpty()) {
      select(edit.results());
    }
    return true;
  }

  /** Grows with every change that {@link PlanListener#planChanged} reports. */
  public long revision() {
    return revision;
  }

  /** Whether the alternative being shown has pipes, and a stale design or none. */
  public boolean needsDesign() {
    return shown
        .filter(each -> !each.getLayout().getPipes().isEmpty())
        .filter(each -> each.getDesign() == null || each.getDesign().isStale())
        .isPresent();
  }

  /**
   * Takes a design that was solved in the background. It is no step of undo: it becomes part of the
   * edit that called for it, and the redo history is kept.
   *
   * @param startedAt the {@link #revision} at which the shown alternative was copied
   * @param solved that copy with its new design
   * @return false, and nothing changes, if the document has changed since
   */
  public boolean applyRedesign(long startedAt, Alternative solved) {
    if (startedAt != revision || shown.isEmpty()) {
      return false;
    }
    Optional<Design> design = Designs.transfer(solved, shown.get().getLayout());
    if (design.isPresent()) {
      shown.get().setDesign(design.get());
      changed();
    }
    return design.isPresent();
  }

  /** Whether the site differs from what was last saved, if only by a re-design. */
  public boolean isDirty() {
    return stack.isDirty() || !savedDesigns.equals(designs());
  }

  public void markSaved() {
    stack.markSaveLocation();
    savedDesigns = designs();
    tell(PlanListener::saved);
  }

  /** Leaves nothing to undo or redo, unless there is unsaved work. */
  public void forgetSavedHistory() {
    if (!isDirty()) {
      stack.flush();
      changed();
    }
  }

  /** Looks up the rules and checks the plan afresh, as when plug-ins have come or gone. */
  public void recheck() {
    rechecks++;
    changed();
  }

  /** Manholes, pipes and cuts of the alternative being shown, in the order of their selection. */
  public List<Identified> selection() {
    return selection;
  }

  /**
   * Objects that are not in the layout being shown are left out. Listeners hear only of a change.
   */
  public void select(Collection<? extends EObject> objects) {
    List<Identified> next = shownAmong(objects);
    if (!next.equals(selection)) {
      selection = next;
      tell(PlanListener::selectionChanged);
    }
  }

  /** Asks the canvases to bring objects into view; those of the neighborhood too. */
  public void reveal(Collection<? extends EObject> objects) {
    Envelope area = Places.around(objects);
    if (!area.isNull()) {
      tell(listener -> listener.revealRequested(area));
    }
  }

  /** Asks the canvases to bring a place into view. */
  public void reveal(double x, double y) {
    if (Double.isFinite(x) && Double.isFinite(y)) {
      tell(listener -> listener.revealRequested(new Envelope(x, x, y, y)));
    }
  }

  public void showMessage(String message) {
    tell(listener -> listener.messageShown(message, false));
  }

  public void showRefusal(String reason) {
    tell(listener -> listener.messageShown(reason, true));
  }

  public void addListener(PlanListener listener) {
    listeners.add(listener);
  }

  public void removeListener(PlanListener listener) {
    listeners.remove(listener);
  }

  private void stackChanged(CommandStackEvent event) {
    if (event.isPostChangeEvent()) {
      Optional<Alternative> affected =
          event.getCommand() instanceof Edit edit ? edit.affected() : Optional.empty();
      Optional<Alternative> kept = shown.filter(each -> each.eContainer() == site);
      shown = affected.or(() -> kept).or(() -> site.getAlternatives().stream().findFirst());
      changed();
    }
  }

  private void changed() {
    revision++;
    List<Identified> before = selection;
    selection = shownAmong(before);
    boolean pruned = !selection.equals(before);
    tell(PlanListener::planChanged);
    if (pruned) {
      tell(PlanListener::selectionChanged);
    }
  }

  private List<Identified> shownAmong(Collection<? extends EObject> objects) {
    return Selections.only(Identified.class, objects).stream()
        .filter(part -> shown.isPresent() && part.eContainer() == shown.get().getLayout())
        .distinct()
        .toList();
  }

  /** One listener's fault is logged, and keeps no other from hearing. */
  private void tell(Consumer<PlanListener> news) {
    listeners.forEach(listener -> SafeRunner.run(() -> news.accept(listener)));
  }

  private List<Design> designs() {
    return site.getAlternatives().stream()
        .map(Alternative::getDesign)
        .filter(Objects::nonNull)
        .toList();
  }

  private Network index() {
    return shown
        .map(Network::of)
        .orElseGet(() -> Network.of(SewerFactory.eINSTANCE.createLayout()));
  }

  private Optional<DesignFlows> addUp() {
    return shown.flatMap(each -> rules().map(set -> DesignFlows.of(site, each, set)));
  }

  private GradeLine trace() {
    return shown
        .filter(each -> !needsDesign())
        .flatMap(each -> rules().map(set -> GradeLine.of(each, set)))
        .orElseGet(GradeLine::unknown);
  }

  private List<Finding> check() {
    return shown
        .flatMap(
            each -> rules().map(set -> List.copyOf(PlanChecker.check(site, each, set, ground()))))
        .orElse(List.of());
  }

  /** A rule set, or why there is none. */
  private record RuleChoice(Optional<RuleSet> rules, Optional<String> fault) {}

  private Object ruleSource() {
    return shown.map(
        each -> List.of(rechecks, RuleSource.of(each), new HashMap<>(each.getSettings().map())));
  }

  private RuleChoice chooseRules() {
    try {
      return new RuleChoice(
          shown.isEmpty() ? Optional.empty() : Optional.of(RuleSets.of(shown.get())),
          Optional.empty());
    } catch (InputException fault) {
      return new RuleChoice(Optional.empty(), Optional.of(String.valueOf(fault.getMessage())));
    }
  }

  private Object limitSource() {
    return List.of(site.getNeighborhood(), ruleSource());
  }

  private Limits makeLimits() {
    return new Limits(site.getNeighborhood().getCorridor(), rules());
  }
}
