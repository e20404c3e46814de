package org.thalweg.editor.commands;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Alternative;
import org.thalweg.model.Cut;
import org.thalweg.model.Design;
import org.thalweg.model.Identified;
import org.thalweg.model.Layout;
import org.thalweg.model.LoadLayer;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.Obstacle;
import org.thalweg.model.Pipe;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.SewerPackage.Literals;
import org.thalweg.model.StreetDrawing;
import org.thalweg.model.ids.Ids;

/**
 * Makes every undoable change to a site. Making an edit changes nothing: hand it to the document to
 * execute. One that cannot be done carries its {@link Edit#refusal() reason}. Layout edits act on
 * the alternative being shown, and mark it as edited and its design as stale.
 */
public final class Edits {
  private final EditScope scope;

  public Edits(EditScope scope) {
    this.scope = scope;
  }

  public Edit moveManhole(Manhole manhole, Coordinate place) {
    return layout(
        "Move " + manhole.getId(), draft -> new MoveManholes(draft, Map.of(manhole, place)));
  }

  /** Shifts manholes by a distance east and north. */
  public Edit moveManholes(Collection<Manhole> manholes, double east, double north) {
    Map<Manhole, Coordinate> places = new LinkedHashMap<>();
    manholes.forEach(
        each -> places.put(each, new Coordinate(each.getX() + east, each.getY() + north)));
    return layout("Move " + name(manholes), draft -> new MoveManholes(draft, places));
  }

  /** Splits a pipe at its point nearest to the given one. */
  public Edit insertManhole(Pipe pipe, Coordinate near) {
    return layout("Insert Manhole", draft -> new InsertManhole(draft, pipe, near));
  }

  /** Adds a manhole that has no pipes yet. */
  public Edit addManhole(Coordinate place) {
    return add("Add Manhole", place, ManholeKind.MANHOLE);
  }

  /** Adds an outfall that has no pipes yet. */
  public Edit addOutfall(Coordinate place) {
    return add("Add Outfall", place, ManholeKind.OUTFALL);
  }

  /** Turns a manhole into an outfall, and cuts the pipe that left it. */
  public Edit makeOutfall(Manhole manhole) {
    return layout(
        "Make Outfall",
        draft ->
            new PropertyChanges(draft).set(manhole, Literals.MANHOLE__KIND, ManholeKind.OUTFALL));
  }

  /**
   * Draws a pipe, which drains from the first to the second unless only the first has an outfall.
   */
  public Edit connect(Manhole first, Manhole second) {
    return layout("Draw Pipe", draft -> new Connect(draft, first, second, Optional.empty()));
  }

  /** Draws a pipe between a manhole and a new one in the side of another pipe. */
  public Edit tee(Manhole manhole, Pipe pipe, Coordinate near) {
    return layout("Draw Pipe", draft -> new Tee(draft, manhole, pipe, near));
  }

  /** Draws a pipe between a manhole and a new one. */
  public Edit extend(Manhole manhole, Coordinate place) {
    return layout(
        "Draw Pipe",
        draft ->
            new Connect(
                draft, manhole, draft.planManhole(place, ManholeKind.MANHOLE), Optional.empty()));
  }

  /** Takes a pipe from the manhole at one of its ends to another manhole. */
  public Edit reconnect(Pipe pipe, Manhole oldEnd, Manhole newEnd) {
    return layout(
        "Reconnect " + pipe.getId(),
        draft -> {
          if (oldEnd == newEnd) {
            throw new Refusal("%s ends at %s already.", pipe.getId(), newEnd.getId());
          }
          return oldEnd == pipe.getFrom()
              ? new Connect(draft, newEnd, pipe.getTo(), Optional.of(pipe))
              : new Connect(draft, pipe.getFrom(), newEnd, Optional.of(pipe));
        });
  }

  /** Turns a pipe round, and moves the nearest cut above it so that everything still drains. */
  public Edit reverse(Pipe pipe) {
    return layout("Reverse " + pipe.getId(), draft -> new Redraining(draft).reverse(pipe));
  }

  /** Gives a pipe a radius in metres, or makes it straight if that is infinite. */
  public Edit bend(Pipe pipe, double radius) {
    return layout("Change Radius of " + pipe.getId(), draft -> new Bend(draft, pipe, radius));
  }

  /** Moves a cut to the nearest place on the loop that it breaks, and turns the pipes between. */
  public Edit moveCut(Cut cut, Coordinate near) {
    return layout("Move " + cut.getId(), draft -> new Redraining(draft).moveCut(cut, near));
  }

  /** Brings to a place on a pipe the nearest cut that can move there. */
  public Edit cut(Pipe pipe, Coordinate near) {
    return layout("Move Cut", draft -> new Redraining(draft).bringCut(pipe, near));
  }

  /** The pipes that a cut can be moved to. */
  public List<Pipe> loopOf(Cut cut) {
    return scope
        .alternative()
        .map(shown -> new Redraining(draft(shown)).loopOf(cut))
        .orElse(List.of());
  }

  /** Deletes manholes, pipes and cuts. The pipes at a deleted manhole are joined. */
  public Edit delete(Collection<? extends EObject> objects) {
    return layout("Delete " + name(objects), draft -> new Delete(draft, objects));
  }

  public Edit lockPosition(Collection<Manhole> manholes, boolean locked) {
    return layout(lock(locked, "Position"), draft -> new Locks(draft).position(manholes, locked));
  }

  /** Locks pipes at their designed diameters, or frees them. */
  public Edit lockDiameter(Collection<Pipe> pipes, boolean locked) {
    return layout(lock(locked, "Diameter"), draft -> new Locks(draft).diameter(pipes, locked));
  }

  /** Locks pipes at their designed inverts, or frees them. */
  public Edit lockLevels(Collection<Pipe> pipes, boolean locked) {
    return layout(lock(locked, "Levels"), draft -> new Locks(draft).levels(pipes, locked));
  }

  /** Marking a pipe also locks its size and levels, and marks its manholes. */
  public Edit markExisting(Collection<? extends EObject> objects, boolean existing) {
    return layout(
        existing ? "Mark as Existing" : "Mark as New",
        draft -> new Locks(draft).existing(objects, existing));
  }

  /**
   * Sets an attribute of a manhole, pipe, cut, alternative or site, in SI units. Null clears a
   * pipe's lock. A new x or y is a move, and new rules make the design stale.
   */
  public Edit set(EObject object, EAttribute attribute, @Nullable Object value) {
    String label = "Change " + name(List.of(object));
    if (object instanceof Identified part && object.eContainer() instanceof Layout) {
      return layout(label, draft -> new PropertyChanges(draft).set(part, attribute, value));
    }
    try {
      PropertyChanges.requireStorable(attribute, value);
    } catch (Refusal refusal) {
      return new RefusedEdit(label, refusal.reason());
    }
    if (attribute == Literals.IDENTIFIED__ID) {
      return new RefusedEdit(label, "This id is fixed.");
    }
    if (object instanceof Alternative alternative) {
      SiteEdit edit = new SiteEdit(label, alternative).set(object, attribute, value);
      return attribute == Literals.ALTERNATIVE__RULES ? outdate(edit, alternative) : edit;
    }
    return new SiteEdit(label).set(object, attribute, value);
  }

  /** Adds a detached alternative, under a new id if its own is missing or taken, and shows it. */
  public Edit addAlternative(Alternative added) {
    return addAlternatives(List.of(added));
  }

  /** Adds several detached alternatives in one step, and shows the first. */
  public Edit addAlternatives(List<Alternative> added) {
    List<Alternative> all = new ArrayList<>(scope.site().getAlternatives());
    for (Alternative alternative : added) {
      String id = alternative.getId();
      if (id == null || all.stream().anyMatch(other -> other.getId().equals(id))) {
        alternative.setId(Ids.among(all).next(Ids.ALTERNATIVE));
      }
      all.add(alternative);
    }
    String label = added.size() == 1 ? "Add Alternative" : "Add Alternatives";
    return alternatives(label, all, added.toArray(Alternative[]::new));
  }

  /**
   * Puts a solver's detached result in the place of an alternative, with its id, name and notes.
   */
  public Edit replaceAlternative(Alternative old, Alternative solved) {
    List<Alternative> all = new ArrayList<>(scope.site().getAlternatives());
    if (!all.contains(old)) {
      return new RefusedEdit("Plan", "The alternative that was being planned is gone.");
    }
    solved.setId(old.getId());
    solved.setName(old.getName());
    solved.setNotes(old.getNotes());
    all.set(all.indexOf(old), solved);
    SiteEdit edit = alternatives("Plan", all, solved, old);
    return scope.site().getBaseline() == old ? withBaseline(edit, solved) : edit;
  }

  /** If the baseline is among them, the site is left without one. */
  public Edit removeAlternatives(List<Alternative> removed) {
    List<Alternative> all = new ArrayList<>(scope.site().getAlternatives());
    all.removeAll(removed);
    String label = removed.size() == 1 ? "Delete Alternative" : "Delete Alternatives";
    SiteEdit edit = alternatives(label, all, removed.toArray(Alternative[]::new));
    // The id may be given out again, to a plan that has nothing to do with them.
    all.stream()
        .filter(kept -> removed.stream().anyMatch(gone -> gone.getId().equals(kept.getAround())))
        .forEach(kept -> edit.set(kept, Literals.ALTERNATIVE__AROUND, null));
    return all.contains(scope.site().getBaseline()) ? edit : withBaseline(edit, null);
  }

  /** Makes an alternative the one that others are compared with. */
  public Edit markBaseline(Alternative baseline) {
    return withBaseline(new SiteEdit("Mark as Baseline", baseline), baseline);
  }

  /** Gives an alternative a name and notes. */
  public Edit describe(Alternative alternative, String name, String notes) {
    String label = "Name and Notes";
    try {
      PropertyChanges.requireStorable(Literals.ALTERNATIVE__NAME, name);
      PropertyChanges.requireStorable(Literals.ALTERNATIVE__NOTES, notes);
    } catch (Refusal refusal) {
      return new RefusedEdit(label, refusal.reason());
    }
    return new SiteEdit(label, alternative)
        .set(alternative, Literals.ALTERNATIVE__NAME, name)
        .set(alternative, Literals.ALTERNATIVE__NOTES, notes);
  }

  /** Shows every alternative in these units, or in those of its rules. No design goes stale. */
  public Edit setUnits(Optional<Units> units) {
    SiteEdit edit = new SiteEdit("Units");
    for (Alternative each : scope.site().getAlternatives()) {
      Alternative changed = SewerFactory.eINSTANCE.createAlternative();
      changed.getSettings().putAll(each.getSettings());
      changed.getSettings().removeKey(Units.SETTING);
      units.ifPresent(chosen -> changed.getSettings().put(Units.SETTING, chosen.id()));
      edit.set(each, Literals.ALTERNATIVE__SETTINGS, List.copyOf(changed.getSettings()));
    }
    return edit;
  }

  /** Takes the design, rules and settings of a solved copy of an alternative. Ids must match. */
  public Edit applyDesign(Alternative target, Alternative solved) {
    Optional<Design> design = Designs.transfer(solved, target.getLayout());
    if (design.isEmpty()) {
      return new RefusedEdit("Design", "The layout has changed since. Design it again.");
    }
    return new SiteEdit("Design", target)
        .set(target, Literals.ALTERNATIVE__DESIGN, design.get())
        .set(target, Literals.ALTERNATIVE__RULES, solved.getRules())
        .set(target, Literals.ALTERNATIVE__RULE_TEXT, solved.getRuleText())
        .set(
            target,
            Literals.ALTERNATIVE__TEMPLATES,
            List.copyOf(EcoreUtil.copyAll(solved.getTemplates())))
        .set(
            target,
            Literals.ALTERNATIVE__SETTINGS,
            List.copyOf(EcoreUtil.copyAll(solved.getSettings())));
  }

  /** Takes a detached drawing, and what a new survey found in it. Layouts stay as they are. */
  public Edit resurvey(StreetDrawing drawing, Neighborhood neighborhood) {
    return new SiteEdit("Survey")
        .set(scope.site(), Literals.SITE__DRAWING, drawing)
        .set(scope.site(), Literals.SITE__NEIGHBORHOOD, neighborhood);
  }

  /** Puts these in the place of the site's obstacles. The plans stay, and show what they break. */
  public Edit setObstacles(String label, List<Obstacle> obstacles) {
    return new SiteEdit(label).set(scope.site(), Literals.SITE__OBSTACLES, List.copyOf(obstacles));
  }

  /** Gives the site these loads. The designs of all its alternatives go stale. */
  public Edit setLoads(String label, List<LoadLayer> layers) {
    SiteEdit edit =
        new SiteEdit(label).set(scope.site(), Literals.SITE__LOADS, List.copyOf(layers));
    scope.site().getAlternatives().forEach(alternative -> outdate(edit, alternative));
    return edit;
  }

  /** An edit that does nothing but give a reason. */
  public static Edit refused(String reason) {
    return new RefusedEdit("", reason);
  }

  private Edit add(String label, Coordinate place, ManholeKind kind) {
    return layout(
        label,
        draft -> {
          Manhole manhole = draft.planManhole(place, kind);
          return () -> List.of(draft.add(manhole));
        });
  }

  private Edit withBaseline(SiteEdit edit, @Nullable Alternative baseline) {
    return edit.set(scope.site(), Literals.SITE__BASELINE, baseline);
  }

  private SiteEdit alternatives(String label, List<Alternative> all, Alternative... shown) {
    return new SiteEdit(label, shown).set(scope.site(), Literals.SITE__ALTERNATIVES, all);
  }

  private static Edit outdate(SiteEdit edit, Alternative alternative) {
    Design design = alternative.getDesign();
    return edit.set(
        alternative,
        Literals.ALTERNATIVE__DESIGN,
        design == null ? null : Designs.staleCopy(design, alternative.getLayout(), Set.of()));
  }

  /** Plans an operation, or refuses it. */
  private interface Planning {
    Operation plan(Draft draft) throws Refusal;
  }

  private Edit layout(String label, Planning planning) {
    Optional<Alternative> shown = scope.alternative();
    if (shown.isEmpty()) {
      return new RefusedEdit(label, "This site has no plan yet.");
    }
    try {
      return new LayoutEdit(label, shown.get(), planning.plan(draft(shown.get())));
    } catch (Refusal refusal) {
      return new RefusedEdit(label, refusal.reason());
    }
  }

  private Draft draft(Alternative alternative) {
    return new Draft(alternative, scope.ground(), scope.limits());
  }

  private static String lock(boolean locked, String what) {
    return (locked ? "Lock " : "Unlock ") + what;
  }

  private static String name(Collection<? extends EObject> objects) {
    if (objects.size() != 1) {
      return objects.size() + " Objects";
    }
    EObject object = objects.iterator().next();
    return object instanceof Identified named ? named.getId() : object.eClass().getName();
  }
}
